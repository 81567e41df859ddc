/** What the content collections say of a manual and of a node, beyond the rendered text. */

import path from "node:path";
import { capitalized } from "../html/library/file.ts";
import { hasNotice, NOTICE_ID } from "../html/page.ts";
import { type Library, mainFileOf, titleOfLibrary } from "../library/model.ts";
import { contentsOf } from "../manual/contents.ts";
import type { Manual, ManualNode } from "../manual/model.ts";
import { headingOf } from "../manual/nodes.ts";
import { isSection } from "../manual/numbering.ts";
import { firstSentences, shortened } from "../manual/summary.ts";
import type { CatalogEntry } from "../sources/entry.ts";
import type { LocatedManual } from "../sources/locate.ts";
import { atLine, patternOf, upstreamLinks } from "../sources/source-links.ts";
import { lineText } from "../texinfo/text.ts";
import type { Block, Location } from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import type { ManualData, SiteData } from "./content.ts";

/** No node can have this file: in theirs, an underscore starts a character's code or ends the name. */
export const SYMBOLS_FILE = "all_symbols.html";

const LICENCES = ["GNU Free Documentation License", "GNU General Public License"];
const LONGEST_DESCRIPTION = 200;
/** Every page repeats these. The contents have all the indices, and the first page has the whole notice. */
const MOST_INDICES = 20;
const LONGEST_COPYRIGHT = 2000;

function noticeParagraphs(manual: Manual): string[] {
  const paragraphs: string[] = [];
  walk(manual.copying.length > 0 ? manual.copying : manual.titlePage, (element) => {
    if (element.type === "paragraph") paragraphs.push(lineText(element.children));
  });
  return paragraphs;
}

/** The licence that the notice grants, which is not always the only one that the manual prints. */
function licenceOf(manual: Manual, notice: string): ManualData["licence"] {
  const name = LICENCES.find((licence) => notice.includes(`terms of the ${licence}`));
  const node = name && manual.nodes.find(({ title }) => title.toLowerCase() === name.toLowerCase());
  return node ? { name, file: node.file } : undefined;
}

const isIndex = (block: Block) => block.type === "placeholder" && block.command === "printindex";

export function printsIndex(node: ManualNode): boolean {
  return node.blocks.some(isIndex);
}

/** An index may be a section without a node, far down its page. */
function indexAddress(manual: Manual, node: ManualNode): string {
  const before = node.blocks.slice(0, node.blocks.findIndex(isIndex));
  const heading = before.findLast((block) => block.type === "heading" && isSection(block));
  return heading && heading !== headingOf(node) ? `${node.file}#${manual.ids.get(heading)}` : node.file;
}

const realDefinitionsOf = ({ definitions }: Manual) => definitions.filter(({ imaginary }) => !imaginary);

/** The user manual indexes thousands of names and defines seven, so a list of its definitions would mislead. */
function isMostlyDefinitions(manual: Manual): boolean {
  const names = manual.indexEntries.filter(({ index }) => index === "fn" || index === "vr");
  return realDefinitionsOf(manual).length > 0 && manual.definitions.length >= names.length / 10;
}

/** The part of a manual's entry that does not depend on the rest of the site. */
export type ManualDescription = Omit<ManualData, "order" | "news">;

export function describeManual(entry: CatalogEntry, manual: Manual): ManualDescription {
  const notice = noticeParagraphs(manual);
  const indices = manual.nodes.filter(printsIndex).slice(0, MOST_INDICES);
  return {
    id: manual.id,
    role: manual.role,
    infoName: manual.infoName,
    title: manual.title,
    label: entry.label ?? manual.title,
    blurb: entry.blurb ?? manual.description,
    language: manual.language,
    version: entry.release && `${entry.product} ${entry.release}`,
    copyright: shortened(notice.find((paragraph) => /^(Copyright|©)/.test(paragraph)) ?? "", LONGEST_COPYRIGHT),
    notice: hasNotice(manual) ? `index.html#${NOTICE_ID}` : undefined,
    licence: licenceOf(manual, notice.join(" ")),
    chapters: contentsOf(manual).children.map(({ file, title, number }) => ({ file, title, number })),
    indices: indices.map((node) => ({
      title: indices.length > 1 ? node.name : "Index",
      file: indexAddress(manual, node),
    })),
    symbols: isMostlyDefinitions(manual) ? SYMBOLS_FILE : undefined,
    definitions: realDefinitionsOf(manual).length,
  };
}

export function describeLibrary(library: Library): SiteData["library"] {
  const { packageName, files } = library;
  const isPackage = packageName !== undefined;
  const ofEmacs =
    "Every public function, variable and face of Emacs, from its docstring: subr-x, seq, cl-lib and the rest.";
  return {
    label: packageName ?? "Library",
    version: titleOfLibrary(library),
    blurb: isPackage ? capitalized(mainFileOf(library)?.summary ?? "") : ofEmacs,
    isPackage,
    definitions: files.reduce((sum, { definitions }) => sum + definitions.length, 0),
  };
}

/** For search engines and link previews. */
export function describeNode(entry: CatalogEntry, manual: Manual, node: ManualNode): string {
  const own = node.parent ? "" : (entry.blurb ?? manual.description);
  const text = own || firstSentences(node.blocks, 2) || node.description || `${node.title}, in ${manual.title}.`;
  return shortened(text, LONGEST_DESCRIPTION);
}

/** The address of a line of the manual's source, upstream or in its author's repository. */
export function sourceAddress(
  { entry: { source, sourceLinks }, root }: LocatedManual,
  at: Location,
): string | undefined {
  const links = "local" in source ? sourceLinks : upstreamLinks(source.repository, source.commit, root);
  // A generated file has a bare name, and no address.
  const pattern = path.isAbsolute(at.file) ? patternOf(at.file, links) : undefined;
  return pattern && atLine(pattern, at.line);
}
