/** `llms.txt`, which lists the Markdown files for programs, as https://llmstxt.org/ lays down. */

import type { BlockContent } from "mdast";
import { examplesOf } from "../../../examples/model.ts";
import { capitalized } from "../../../html/library/file.ts";
import { pathOfFile } from "../../../html/library/page.ts";
import { parseCommentLine } from "../../../library/docstring/parse.ts";
import { plainText } from "../../../library/docstring/tree.ts";
import { titleOfLibrary } from "../../../library/model.ts";
import type { ManualNode } from "../../../manual/model.ts";
import { creditOf, siteNameOf } from "../../../plan/brand.ts";
import { isMarker } from "../../../texinfo/inline-list.ts";
import { describeNode, printsIndex } from "../../describe.ts";
import type { Site } from "../../site.ts";
import type { SiteManual } from "../../site-manual.ts";
import { heading, link, list, paragraph, text } from "./mdast.ts";
import { fileOfNode, hasMarkdown, markdownPathOf } from "./places.ts";
import { serialize } from "./serialize.ts";

interface ListedFile {
  name: string;
  path: string;
  notes: string;
}

interface Section {
  title: string;
  entries: ListedFile[];
}

/** The convention's name for the section that a program may skip. */
const OPTIONAL = "Optional";
const LICENCE = /\b(?:Public|Documentation) Licen[cs]e\b/i;

const oneLine = (words: string) => words.replace(/\s+/g, " ").trim();
const withoutMarkup = (comment: string) => plainText(parseCommentLine(comment));

/** An index may have a few words before it. A chapter that merely ends with one has more. */
function isOnlyAnIndex(node: ManualNode): boolean {
  const others = node.blocks.filter((block) => !isMarker(block) && !["heading", "placeholder"].includes(block.type));
  return printsIndex(node) && node.children.length === 0 && node.definitions.length === 0 && others.length <= 3;
}

/** A manual's indices and the texts of licences are optional. */
function listManual({ entry, model, description }: SiteManual): Section & { optional: ListedFile[] } {
  const { title, version, blurb } = description;
  const ofTop =
    model.nodes.length === 1 ? "The whole manual" : description.notice ? "Contents and licence" : "Contents";
  const entries: ListedFile[] = [];
  const optional: ListedFile[] = [];
  for (const node of model.nodes.filter(({ parent }) => !parent?.parent)) {
    const path = fileOfNode(model, node);
    const isIndex = isOnlyAnIndex(node);
    if (!node.parent) entries.push({ name: title, path, notes: `${ofTop}. ${blurb}` });
    else if (isIndex || LICENCE.test(node.title)) optional.push({ name: `${title}: ${node.title}`, path, notes: "" });
    else {
      const notes = node.description || describeNode(entry, model, node);
      entries.push({ name: node.title, path, notes });
    }
  }
  return { title: version ? `${title} (${version})` : title, entries, optional };
}

function listExamples({ examples }: Site): Section {
  const entries = (examples?.topics ?? []).map((topic) => ({
    name: topic.title,
    path: markdownPathOf(topic.path),
    notes: withoutMarkup(topic.introduction) || (examplesOf([topic])[0]?.title ?? ""),
  }));
  return { title: "Examples", entries };
}

function listLibrary({ library }: Site): Section[] {
  if (!library) return [];
  const entries = library.model.files
    .filter((file) => hasMarkdown(file, library.model))
    .map((file) => ({
      name: file.name,
      path: markdownPathOf(pathOfFile(file)),
      notes: capitalized(withoutMarkup(file.summary)),
    }));
  return [{ title: `Library of ${titleOfLibrary(library.model)}`, entries }];
}

function summaryOf(site: Site): string {
  const { plan, current, library, examples } = site;
  const parts = [
    ...current.slice(0, 1).map(({ description }) => description.title),
    ...(current.length > 1 ? [current.length > 2 ? `${current.length - 1} other manuals` : "one other manual"] : []),
    ...(examples ? ["examples by task"] : []),
    ...(library ? [`the docstrings of ${titleOfLibrary(library.model)}`] : []),
  ];
  const blurb = current[0]?.description.blurb || site.describeLibrary()?.blurb;
  const holdings = `In Markdown: ${new Intl.ListFormat("en-GB").format(parts)}.`;
  if (!plan.brand.isOwn) return `${holdings} ${creditOf(plan.brand)}`;
  return blurb ? `${blurb.replace(/[\p{L}\p{N}]$/u, "$&.")} ${holdings}` : holdings;
}

const NOTES = [
  "Addresses are relative to this file. Each chapter is one file, which ends with its copyright.",
  "A definition is a heading with its kind and signature. The line under it, if any, says since which release it exists, and what to require.",
  "In code, ⇒ comes before a value, ↦ before an expansion, ⊣ before printed text, and error→ before an error. Placeholders there are in capitals.",
];

function renderListed({ name, path, notes }: ListedFile): BlockContent[] {
  // The convention's own parser ends a name at the first bracket.
  const label = link(path, [text(oneLine(name).replaceAll("[", "(").replaceAll("]", ")"))]);
  return [paragraph(oneLine(notes) ? [label, text(`: ${oneLine(notes)}`)] : [label])];
}

export function llmsTxt(site: Site): string {
  const manuals = site.current.map(listManual);
  const sections: Section[] = [
    ...manuals.slice(0, 1),
    listExamples(site),
    ...listLibrary(site),
    ...manuals.slice(1),
    { title: OPTIONAL, entries: manuals.flatMap(({ optional }) => optional) },
  ];
  return serialize([
    ...heading(1, [text(oneLine(siteNameOf(site.plan.brand, site.describeManuals(), site.describeLibrary())))]),
    { type: "blockquote", children: [paragraph([text(oneLine(summaryOf(site)))])] },
    list(NOTES.map((note) => [paragraph([text(note)])])),
    ...sections
      .filter(({ entries }) => entries.length > 0)
      .flatMap(({ title, entries }) => [...heading(2, [text(oneLine(title))]), list(entries.map(renderListed))]),
  ]);
}
