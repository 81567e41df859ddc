/** What each kind of page gives to the search index, and to Dash's table of contents. */

import { COMMENTARY_ID } from "../../../html/library/file.ts";
import { type ContentsItem, contentsOf } from "../../../manual/contents.ts";
import { printsIndex } from "../../describe.ts";
import type { SiteManual } from "../../site-manual.ts";
import type { FilePage, NodePage, TopicPage } from "../common/rendered.ts";
import { type EntryType, typeOfDefinition } from "./entry-types.ts";

/** A place on a page, as Dash's table of contents lists it. */
export interface DashAnchor {
  name: string;
  type: EntryType;
  /** "" for the top of the page. */
  id: string;
}

/** In the order in which they get to have a name without a qualifier. */
export const SOURCES = ["manual", "library", "title", "index"] as const;

/** A place that Dash's search finds. */
export interface DashEntry extends DashAnchor {
  source: (typeof SOURCES)[number];
  /** Tells it from others of its name: "subr.el", "emacs: Visiting". */
  qualifier: string;
  /** Set on a definition. */
  namespace?: string;
  /** Set on a page that most manuals have, of which one entry is enough. */
  isBoilerplate?: boolean;
}

export interface Listing {
  entries: DashEntry[];
  contents: DashAnchor[];
}

const flattened = (item: ContentsItem): ContentsItem[] => [item, ...item.children.flatMap(flattened)];

/** `prefix` names the manual, on a site that has several. */
export function nodeLister({ model, description }: SiteManual, prefix: string): (page: NodePage) => Listing {
  const top = contentsOf(model);
  const nodeless = Map.groupBy(
    flattened(top).filter(({ heading }) => heading),
    ({ node }) => node,
  );
  const defined = new Set(model.definitions.map(({ name }) => name));
  const within = (title: string) => (prefix ? `${prefix}: ${title}` : title);

  function sectionEntry({ node, heading, title, parent }: ContentsItem): DashEntry {
    const isChapter = !parent || parent === top;
    return {
      name: parent || heading || node.parent ? title : model.title,
      type: isChapter ? "Guide" : "Section",
      id: (heading && model.ids.get(heading)) ?? "",
      source: "title",
      qualifier: isChapter ? prefix || model.title : within(parent.title),
      isBoilerplate: !heading && (node.file === description.licence?.file || printsIndex(node)),
    };
  }

  return ({ node, landmarks }) => {
    const qualifier = within(node.title);
    const definitions = node.definitions
      .filter(({ imaginary }) => !imaginary)
      .map((definition): DashEntry => {
        const { name, id, namespace, className } = definition;
        const type = typeOfDefinition(definition);
        return { name, type, id, namespace, source: "manual", qualifier: className || qualifier };
      });
    const terms = node.indexEntries
      .filter(({ definition, text, index }) => !definition && (index === "ky" || !defined.has(text)))
      .map(({ text, index, id }): DashEntry => {
        return { name: text, type: index === "ky" ? "Shortcut" : "Entry", id, source: "index", qualifier };
      });
    const sections = [contentsOf(model, node), ...(nodeless.get(node) ?? [])].map(sectionEntry);
    const headings = landmarks.flatMap(({ id, text, kind }): DashAnchor[] =>
      kind === undefined ? [{ name: text, type: "Section", id }] : [],
    );
    return { entries: [...sections, ...definitions, ...terms], contents: [...headings, ...definitions] };
  };
}

export function listFile({ file }: FilePage): Listing {
  const name = file.path.endsWith(".el") ? `${file.name}.el` : file.name;
  const definitions = file.definitions.map(
    (definition): DashEntry => ({
      name: definition.name,
      type: typeOfDefinition(definition),
      id: definition.id,
      namespace: definition.namespace,
      source: "library",
      qualifier: name,
    }),
  );
  const types = file.definitions.flatMap(({ recordType, typeId: id }): DashEntry[] => {
    if (!recordType || !id) return [];
    const type = recordType.kind === "Class" ? "Class" : "Struct";
    return [{ name: recordType.name, type, id, source: "library", qualifier: name }];
  });
  return {
    entries: [{ name, type: "Library", id: "", source: "title", qualifier: file.path }, ...definitions, ...types],
    contents: [{ name: "Commentary", type: "Section", id: COMMENTARY_ID }, ...definitions, ...types],
  };
}

export function listTopic({ topic }: TopicPage): Listing {
  const headings = topic.sections.map(({ title, id }): DashAnchor => ({ name: title, type: "Section", id }));
  const examples = topic.sections
    .flatMap((section) => section.examples)
    .map(({ title, id }): DashEntry => ({ name: title, type: "Sample", id, source: "title", qualifier: topic.title }));
  const own: DashEntry = {
    name: `${topic.title} (examples)`,
    type: "Guide",
    id: "",
    source: "title",
    qualifier: topic.path,
  };
  return { entries: [own, ...examples], contents: [...headings, ...examples] };
}
