/** The history of each node of the reference, and what is new in each edition. */

import { digestOfData } from "../../digest.ts";
import type { Edition } from "../../editions/edition.ts";
import type { Lineage } from "../../editions/lineage.ts";
import { classed, element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { type ManualOutline, type NodeOutline, trailOf } from "../../manual/outline.ts";
import type { Page } from "../content.ts";
import { type ManualPageProps, positionUnder } from "../pages/navigation.ts";
import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";
import { summarizeReleases } from "./in-emacs.ts";
import { compareEdition } from "./in-manual.ts";
import type { HistoryPage } from "./markup.ts";
import { nodePage } from "./node-page.ts";
import { newsIndex, newsPage } from "./whats-new.ts";

function framed(
  { path, title, description, under, content, landmarks = [] }: HistoryPage,
  { lineage }: Site,
): Page<ManualPageProps> {
  const { manual } = lineage.newest as Edition;
  const position = positionUnder(under ?? (manual.nodes[0] as NodeOutline), manual, lineage);
  return {
    path,
    layout: "ManualPage",
    title,
    manual: manual.id,
    isListed: true,
    props: { description, stylesheet: "history.css", ...position, landmarks },
    html: serialize([element("h1", {}, title), classed("div", "history", content)]),
  };
}

/** What the history of one node takes from the others, beyond what `definitionDigest` covers. */
function digestOfOutline({ nodes, definitions }: ManualOutline, lineage: Lineage): string {
  const places = nodes.map((node) => {
    const formerName = lineage.versionsOf(node).at(-2)?.node.name;
    return [node.name, formerName, node.file, node.id, node.title, node.number, node.parent?.name];
  });
  const keywords = definitions.map(({ keywords }) => [keywords.listed, keywords.mentioned].join(" "));
  return digestOfData([places.join("\n"), keywords.join("\n")]);
}

export function historyPages(site: Site): Batch[] {
  const { lineage } = site;
  const { editions, newest } = lineage;
  if (!newest || editions.length < 2) return [];
  const summaries = summarizeReleases(site);
  const comparisons = new Map(editions.toReversed().map((edition) => [edition, compareEdition(edition, site)]));
  // The newest edition's prose is left out, so that an edit to it renews only its own chapter's histories.
  const common = digestOfData([
    editions.slice(0, -1).map(({ manual }) => site.manual(manual).digest),
    digestOfOutline(newest.manual, lineage),
    site.digestOfDescriptions,
  ]);

  const { text } = site.manual(newest.manual);
  const chapterOf = (node: NodeOutline) => lineage.nodeIn(node, newest) && (trailOf(node)[1] ?? node);
  const histories = [...Map.groupBy(lineage.historyPages.keys(), chapterOf)].map(
    ([chapter, nodes]): Batch => ({
      name: `history of ${chapter?.file ?? "the dropped nodes"}`,
      inputs: [common, nodes.map((node) => chapter && text.of(node).digest).join()],
      needs: [...comparisons.values()],
      *run() {
        const revisions = new Map([...comparisons].map(([edition, task]) => [edition, site.resultOf(task).revisions]));
        for (const node of nodes) yield framed(nodePage(node, revisions, site), site);
      },
    }),
  );

  const inEmacs = digestOfData([common, summaries.inputs]);
  const news = [...comparisons].slice(0, -1).map(
    ([edition, comparison]): Batch => ({
      name: `what is new in ${edition.manual.id}`,
      inputs: [inEmacs, site.manual(edition.manual).digest],
      needs: [summaries, comparison],
      *run() {
        const { sections = [] } = site.resultOf(summaries).get(edition.release) ?? {};
        yield framed(newsPage(edition, sections, site.resultOf(comparison).news as Buffer, site), site);
      },
    }),
  );
  const run = () => [framed(newsIndex(site.resultOf(summaries), site), site)];
  return [...histories, ...news, { name: "what is new", inputs: inEmacs, needs: [summaries], run }];
}
