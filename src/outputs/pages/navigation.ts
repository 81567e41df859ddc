/** Where a page stands in its manual, as layouts/ManualPage.astro shows it. */

import type { Lineage } from "../../editions/lineage.ts";
import { type MovedDefinitions, movedDefinitionsIn } from "../../editions/moved-definitions.ts";
import type { Landmark } from "../../html/renderer.ts";
import { pathOf } from "../../manual/address.ts";
import { contentsOf } from "../../manual/contents.ts";
import type { Manual, ManualNode } from "../../manual/model.ts";
import {
  type DefinitionOutline,
  type ManualOutline,
  type NodeOutline,
  siblingIndexOf,
  trailOf,
} from "../../manual/outline.ts";
import { listAround, type TreeItem } from "./tree-items.ts";

export interface NodeLink {
  /** From the manual's folder. */
  file: string;
  title: string;
}

export interface EditionLink extends MovedDefinitions {
  /** From the site's root. */
  path: string;
  title: string;
  /** The edition's id, and "Emacs 26.3". */
  manual: string;
  version: string;
  /** Set where the edition lacks the node, so that the link leads to its nearest ancestor. */
  isNearest?: true | undefined;
}

export interface Position {
  /** The pages above this one, the top first. */
  trail: NodeLink[];
  /** The chapter that holds the page. */
  chapter: TreeItem | undefined;
  /** Its place among the chapters. */
  chapterIndex: number;
  /** The same node in each edition, newest first. Only the reference has editions. */
  editions: EditionLink[];
}

export interface Neighbours {
  /** In reading order. */
  previous: NodeLink | undefined;
  next: NodeLink | undefined;
  up: NodeLink | undefined;
  /** The files that Info's `p` and `n` lead to: at the same level, or else out of it. */
  preceding: string | undefined;
  following: string | undefined;
}

export interface ManualPageProps extends Position {
  description: string;
  landmarks: Landmark[];
  /** A style sheet that only this kind of page needs, by its plain name. */
  stylesheet?: string | undefined;
  /** Likewise, a script. */
  script?: string | undefined;
  /** The HTML that sends on links from other manuals, where they name this file and mean another place. */
  forwards?: string | undefined;
  /** Absent on a page that the site adds to the manual. */
  node?: Neighbours & {
    name: string;
    id: string;
    file: string;
    /** The address of its source upstream. */
    source: string | undefined;
    /** The path of its history page. */
    history: string | undefined;
  };
}

const linkTo = ({ file, title }: NodeOutline): NodeLink => ({ file, title });
const shortTitleOf = (node: NodeOutline) => (node.parent ? node.title : "Contents");

function editionLinksOf(
  node: NodeOutline,
  definitions: DefinitionOutline[],
  manual: ManualOutline,
  lineage: Lineage,
): EditionLink[] {
  if (!lineage.editionOf(manual)) return [];
  return lineage.editions.toReversed().map((edition) => {
    const counterpart = lineage.counterpart(node, edition);
    const same = lineage.nodeIn(node, edition);
    return {
      path: pathOf(edition.manual, counterpart),
      title: shortTitleOf(counterpart),
      manual: edition.manual.id,
      version: `Emacs ${edition.release}`,
      isNearest: same ? undefined : true,
      ...movedDefinitionsIn(edition.manual, same, definitions),
    };
  });
}

interface Branch extends TreeItem {
  parent: Branch | undefined;
  children: Branch[];
}

type ChapterPosition = Pick<Position, "chapter" | "chapterIndex">;

/** The chapter that holds `place`, open on the way to it. */
function chapterAround(place: Branch): ChapterPosition {
  const trail = trailOf(place);
  const itemOf = (item: Branch): TreeItem => {
    const { file, title, number } = item;
    if (!trail.includes(item)) return { file, title, number };
    const next = trail[trail.indexOf(item) + 1];
    return { file, title, number, children: listAround(item.children, next ? siblingIndexOf(next) : 0, file, itemOf) };
  };
  const [, chapter] = trail;
  return { chapter: chapter && itemOf(chapter), chapterIndex: chapter ? siblingIndexOf(chapter) : 0 };
}

/** As `Position.chapter`, but with the sections that have no node, which an outline does not know. */
export function chapterWithSections(manual: Manual, node: ManualNode): ChapterPosition {
  return chapterAround(contentsOf(manual, node));
}

/** The position of a page that the site adds below `node`. */
export function positionUnder(node: NodeOutline, manual: ManualOutline, lineage: Lineage): Position {
  const editions = editionLinksOf(node, [], manual, lineage);
  return { trail: trailOf(node).map(linkTo), ...chapterAround(node), editions };
}

/** The position of the page of `node` itself. `outlined` is that node in the manual's outline. */
export function positionOf(node: ManualNode, outlined: NodeOutline, manual: Manual, lineage: Lineage): Position {
  const { chapter, chapterIndex } = chapterWithSections(manual, node);
  const editions = editionLinksOf(outlined, node.definitions, manual, lineage);
  return { trail: trailOf(node).slice(0, -1).map(linkTo), chapter, chapterIndex, editions };
}

function siblingOf(node: NodeOutline, step: 1 | -1): NodeOutline | undefined {
  return node.parent?.children[siblingIndexOf(node) + step];
}

function followingOf(node: NodeOutline): NodeOutline | undefined {
  return siblingOf(node, 1) ?? (node.parent && followingOf(node.parent));
}

/** The neighbours of the node at `index` in reading order. */
export function neighboursOf({ nodes }: ManualOutline, index: number): Neighbours {
  const [previous, node, next] = [nodes[index - 1], nodes[index] as NodeOutline, nodes[index + 1]];
  const { parent } = node;
  return {
    previous: previous && linkTo(previous),
    next: next && linkTo(next),
    up: parent && { file: parent.file, title: shortTitleOf(parent) },
    preceding: (siblingOf(node, -1) ?? parent)?.file,
    following: (parent ? followingOf(node) : next)?.file,
  };
}
