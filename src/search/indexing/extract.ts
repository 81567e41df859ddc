/** What search takes from one manual, as plain data. So after an edit, only that manual has to be read again. */

import { digestOf } from "../../digest.ts";
import { type ContentsItem, contentsOf } from "../../manual/contents.ts";
import type { Definition, Manual, ManualNode } from "../../manual/model.ts";
import type { DefinitionOutline } from "../../manual/outline.ts";
import { firstSentences } from "../../manual/summary.ts";
import type { Block } from "../../texinfo/tree.ts";
import { StemCounter, type StemCounts } from "./keywords.ts";
import { notationsByNode } from "./notations.ts";
import { documentOf } from "./pagefind.ts";
import { passagesOf, truncate } from "./passages.ts";
import { type Usage, usageIn } from "./popularity.ts";
import { type IndexedTerms, indexedTermsOf } from "./terms.ts";

interface ExtractOptions {
  /** Set for the site's first manual. */
  isPrimary: boolean;
  /** Set if its definitions are made up for its examples, and are not to be found. */
  omitsDefinitions: boolean;
}

export interface NodeExtract {
  summary: string;
  /** What Pagefind reads. */
  document: string;
  /** Equal for two nodes with the same text. */
  textDigest: string;
  /** Those that are listed, by their position in the manual's outline. */
  definitions: { position: number; stems: StemCounts }[];
  /** Of the text outside its definitions, with its name and its description in a menu. And of only those two. */
  stems: StemCounts;
  stemsWithoutText: StemCounts;
  /** The sections on its page that have no node of their own. */
  sections: { title: string; anchor: string; summary: string }[];
  terms: IndexedTerms;
  notations: string[];
}

export interface ManualExtract {
  /** In the order of its outline. */
  nodes: NodeExtract[];
  stems: StemCounter["stems"];
  usage: Usage;
}

/** A name may be defined with several signatures. Only the first is listed. */
export function distinctDefinitions<One extends DefinitionOutline>(definitions: One[]): One[] {
  const real = definitions.filter(({ imaginary }) => !imaginary);
  const groups = Map.groupBy(real, ({ name, kind, className }) => `${name}\n${kind}\n${className !== ""}`);
  return [...groups.values()].flatMap((group) => group.slice(0, 1));
}

const sectionsUnder = (item: ContentsItem): ContentsItem[] =>
  item.children.flatMap((child) => [...(child.heading ? [child] : []), ...sectionsUnder(child)]);

function describeSections(manual: Manual, node: ManualNode, sections: ContentsItem[]): NodeExtract["sections"] {
  let above: Block | undefined;
  const byHeading = Map.groupBy(node.blocks, (block) => {
    if (block.type === "heading") above = block;
    return above;
  });
  return sections.map(({ title, heading }) => ({
    title,
    anchor: (heading && manual.ids.get(heading)) ?? "",
    summary: truncate(firstSentences(byHeading.get(heading) ?? [])),
  }));
}

export function extractManual(manual: Manual, { isPrimary, omitsDefinitions }: ExtractOptions): ManualExtract {
  const counter = new StemCounter();
  const positions = new Map(manual.definitions.map((definition, at) => [definition, at]));
  const sections = Map.groupBy(sectionsUnder(contentsOf(manual)), ({ node }) => node);
  const notations = isPrimary ? notationsByNode(manual) : undefined;
  const nodes = manual.nodes.map((node): NodeExtract => {
    const searched = omitsDefinitions ? { ...node, definitions: [] } : node;
    const passages = passagesOf(manual, searched);
    const byOwner = Map.groupBy(passages, ({ definitions }): Definition | undefined => definitions[0]);
    const summary = truncate(firstSentences(node.blocks) || node.description);
    const section = { shown: `${node.title} ${summary}`, description: `${node.name} ${node.description}` };
    return {
      summary,
      document: documentOf(passages, manual.infoName, isPrimary),
      textDigest: digestOf(passages.map(({ title, lines }) => title + lines.join()).join()),
      definitions: distinctDefinitions(searched.definitions).map((one) => ({
        position: positions.get(one) as number,
        stems: counter.count({ shown: `${one.name} ${truncate(one.summary)}`, passages: byOwner.get(one) }),
      })),
      stems: counter.count({ ...section, passages: byOwner.get(undefined) }),
      stemsWithoutText: counter.count(section),
      sections: describeSections(manual, node, sections.get(node) ?? []),
      terms: indexedTermsOf(node),
      notations: notations?.get(node) ?? [],
    };
  });
  return { nodes, stems: counter.stems, usage: usageIn(manual) };
}

/** The nodes whose text an earlier one has. Many manuals carry the same licence, which is searched once. */
export function repeatedNodes(extracts: ManualExtract[]): Set<NodeExtract> {
  const all = extracts.flatMap(({ nodes }) => nodes);
  const byText = Map.groupBy(all, ({ textDigest }) => textDigest);
  return new Set(byText.values().flatMap((nodes) => nodes.slice(1)));
}
