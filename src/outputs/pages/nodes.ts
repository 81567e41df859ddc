/** A page for each node of each manual, with the manual's images and the redirects of its anchors. */

import { digestOfData } from "../../digest.ts";
import type { Lineage } from "../../editions/lineage.ts";
import { loadHighlighter } from "../../html/code/load-highlighter.ts";
import { lessonRenderer } from "../../html/examples/lessons.ts";
import type { Content } from "../../html/hast.ts";
import { ImageStore } from "../../html/images.ts";
import { renderNode } from "../../html/page.ts";
import { FORWARDING_SCRIPT, renderForwards, renderRedirect } from "../../html/redirect.ts";
import type { RenderTools } from "../../html/renderer.ts";
import { serialize } from "../../html/serialize.ts";
import { pathOf } from "../../manual/address.ts";
import { type Destination, destinationsOf } from "../../manual/destinations.ts";
import { fileAccess } from "../../manual/load.ts";
import type { ManualNode } from "../../manual/model.ts";
import { oncePer } from "../../manual/once.ts";
import type { ManualOutline, NodeOutline } from "../../manual/outline.ts";
import { isOlderEdition } from "../../sources/entry.ts";
import { LIMITS, pageTooLarge, tooLarge } from "../../texinfo/limits.ts";
import { annotate } from "../annotations/manual.ts";
import type { Output, Page } from "../content.ts";
import { describeNode, printsIndex, sourceAddress } from "../describe.ts";
import { withoutKnownFaults } from "../diagnostics.ts";
import type { Site } from "../site.ts";
import type { SiteManual } from "../site-manual.ts";
import type { Batch, Trace } from "../task.ts";
import { type ManualPageProps, type NodeLink, neighboursOf, positionOf } from "./navigation.ts";
import { LONGEST_WHOLE_LIST, type TreeItem } from "./tree-items.ts";

/** All that the edition switcher and the links to history pages show of the editions. */
const digestOfLineage = oncePer((lineage: Lineage) => {
  const { editions, historyPages } = lineage;
  const lines = [...historyPages].map(([latest, path]) => {
    const versions = lineage.versionsOf(latest);
    return [path, ...versions.map(({ edition, node }) => [edition.release, node.file, node.title, node.parent?.file])];
  });
  const placesIn = ({ definitions }: ManualOutline) =>
    definitions
      .map(({ name, namespace, imaginary, id, node }) => [name, namespace, imaginary, id, node.file])
      .join("\n");
  return digestOfData([
    editions.map(({ release, manual }) => [release, manual.id, placesIn(manual)]),
    lines.join("\n"),
  ]);
});

/** The examples are of today's Emacs, which would mislead the reader of an older edition. */
const examplesFor = ({ entry }: SiteManual, { examples }: Site) => (isOlderEdition(entry) ? undefined : examples);

export async function renderToolsOf(manual: SiteManual, site: Site, trace: Trace): Promise<RenderTools> {
  const { entry, root } = manual;
  const { history, references, symbols } = site;
  const images = new ImageStore({ ...fileAccess(entry, root), onLookup: trace.onLookup });
  const report = withoutKnownFaults(entry, trace.report);
  const highlighter = await loadHighlighter();
  const examples = examplesFor(manual, site);
  const renderLessons = examples && lessonRenderer(examples.lessons, { symbols, highlighter });
  const requirements = site.requirementsIn(history.releaseOf(manual));
  const annotator: RenderTools["annotate"] = (definition, page) => annotate(definition, page, history);
  return { references, symbols, images, report, annotate: annotator, renderLessons, highlighter, requirements };
}

/** A fragment that the page has itself needs no forwarding. */
function forwardsOn(html: string, { others }: Destination): string | undefined {
  if (others.size === 0) return undefined;
  const ids = new Set(html.matchAll(/ id="([^"]*)"/g).map(([, id]) => id));
  return serialize(renderForwards(new Map([...others].filter(([id]) => !ids.has(id)))));
}

function htmlOf(content: Content, node: ManualNode): string {
  const html = serialize(content, LIMITS.pageCharacters);
  if (html.length > LIMITS.pageCharacters) throw pageTooLarge(LIMITS.pageCharacters, "characters", node.at);
  return html;
}

/** About as much as the markup around a link of the navigation takes. */
const LINK_LENGTH = 30;

const lengthOfLink = (link: (NodeLink & Pick<TreeItem, "children">) | undefined): number =>
  link ? LINK_LENGTH + link.file.length + link.title.length + lengthOfLinks(link.children ?? []) : 0;

const lengthOfLinks = (links: (NodeLink | undefined)[]) => links.reduce((sum, link) => sum + lengthOfLink(link), 0);

/** The characters that a page's navigation repeats of other pages. */
function repeatedLength({ trail, chapter, node }: ManualPageProps): number {
  return lengthOfLinks([...trail, chapter, node?.previous, node?.next, node?.up]);
}

async function* renderManual(manual: SiteManual, site: Site, trace: Trace): AsyncGenerator<Output> {
  const { entry, model, outline } = manual;
  const { lineage } = site;
  const tools = await renderToolsOf(manual, site, trace);
  const destinations = destinationsOf(model);
  const sidebarLength = JSON.stringify(manual.description.chapters.slice(0, LONGEST_WHOLE_LIST)).length;
  let characters = 0;
  for (const [index, node] of model.nodes.entries()) {
    const outlined = outline.nodes[index] as NodeOutline;
    const { content, landmarks } = renderNode(model, node, tools);
    const { name, id, file } = node;
    const source = sourceAddress(manual, node.at);
    const historyPage = printsIndex(node) ? undefined : lineage.historyPageOf(outlined);
    const html = htmlOf(content, node);
    const destination = destinations.get(file);
    const page = {
      path: pathOf(model, node),
      layout: "ManualPage",
      title: node.title,
      manual: manual.id,
      // An older edition's canonical links lead to the current one.
      isListed: !isOlderEdition(entry),
      props: {
        description: describeNode(entry, model, node),
        node: { name, id, file, source, history: historyPage, ...neighboursOf(outline, index) },
        ...positionOf(node, outlined, model, lineage),
        landmarks,
        forwards: destination && forwardsOn(html, destination),
      },
      html,
    } satisfies Page<ManualPageProps>;
    characters += html.length + repeatedLength(page.props) + sidebarLength;
    if (characters > LIMITS.siteCharacters) throw tooLarge(LIMITS.siteCharacters, "characters in its pages", node.at);
    yield page;
  }
  for (const [file, destination] of destinations) {
    if (file !== destination.target.node.file)
      yield { path: `${manual.id}/${file}`, content: renderRedirect(model, destination) };
  }
  if (destinations.values().some(({ others }) => others.size > 0))
    yield { ...FORWARDING_SCRIPT, path: `${manual.id}/${FORWARDING_SCRIPT.path}` };
  for (const [address, content] of tools.images.files) yield { path: `${manual.id}/${address}`, content };
}

/** All that the pages of `manual` depend on. */
export function nodeInputs(site: Site, manual: SiteManual): unknown {
  const { lineage } = site;
  const edition = lineage.editionOf(manual);
  // A definition says how its arguments changed in the editions before.
  const earlier = edition ? lineage.editions.slice(0, lineage.editions.indexOf(edition)) : [];
  return [
    site.digestWithLinks(manual),
    edition && digestOfLineage(lineage),
    examplesFor(manual, site)?.digestUnder(manual.outline.definitions),
    earlier.map((each) => site.manual(each.manual).digest),
  ];
}

export function nodePages(site: Site): Batch[] {
  return site.manuals.map((manual) => ({
    name: `nodes of ${manual.id}`,
    stage: "Converting the nodes",
    group: manual.group,
    inputs: nodeInputs(site, manual),
    run: (trace) => renderManual(manual, site, trace),
  }));
}
