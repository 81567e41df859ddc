import type { Role } from "../sources/entry.ts";
import { printedIn } from "../texinfo/commands/indices.ts";
import type { Report } from "../texinfo/diagnostics.ts";
import { text } from "../texinfo/inline-list.ts";
import { LIMITS, tooLarge } from "../texinfo/limits.ts";
import { lineText, paragraphsText } from "../texinfo/text.ts";
import type {
  Anchor,
  DefinitionBlock,
  Document,
  Element,
  Float,
  Heading,
  IndexTerm,
  Inline,
  Location,
} from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import { languageOfManual } from "./code/manual-language.ts";
import { type DefinitionRules, describeDefinitions, unwrapArgumentLists } from "./definitions.ts";
import { addItemDefinitions } from "./item-definitions.ts";
import type { IndexEntry, Manual, ManualNode } from "./model.ts";
import { FileNames, headingIdOf, Identifiers, identifierOf, indexIdOf, nameOf, xrefNameOf } from "./names.ts";
import { headingOf, splitNodes } from "./nodes.ts";
import type { Target } from "./outline.ts";

interface ManualOptions extends DefinitionRules {
  id: string;
  /** Without one, it is an author's own manual. */
  role?: Role;
  infoName: string;
  report: Report;
}

/** The elements of one node that get an id or a number. */
interface Contents {
  node: ManualNode;
  anchors: Anchor[];
  floats: Float[];
  terms: IndexTerm[];
  definitions: DefinitionBlock[];
  headings: Heading[];
  footnotes: Element[];
}

export function buildManual(document: Document, options: ManualOptions): Manual {
  const { nodes, numbers, chapters, preamble } = splitNodes(document, options.report);
  const [top] = nodes as [ManualNode];
  // Before @copying existed, the notice simply stood before the first node.
  const isNotice = document.copying.length === 0 && /copyright/i.test(paragraphsText(preamble));
  if (!isNotice) top.blocks = [...preamble, ...top.blocks];
  const title = lineText(document.title) || (top.title === "Top" ? options.infoName : top.title);
  if (top.title === "Top") top.title = title;

  const role = options.role ?? "own";
  const manual: Manual = {
    id: options.id,
    role,
    infoName: options.infoName,
    title,
    language: document.language.replace("_", "-") || "en",
    codeLanguage: role === "own" ? languageOfManual(document, title, nodes) : "elisp",
    description: paragraphsText(document.description),
    copying: isNotice ? preamble : document.copying,
    titlePage: document.titlePage,
    nodes,
    targets: new Map(),
    cited: new Set(),
    references: [],
    definitions: [],
    indexEntries: [],
    indices: [...document.indices.keys()],
    floats: [],
    ids: new Map(),
    numbers,
    unvalidated: document.unvalidated,
  };
  for (const node of nodes) node.titleMarkup = headingOf(node)?.children ?? [];
  const contents = nodes.map((node) => gather(node, manual));
  numberFloats(manual, contents, chapters);
  const identifiers = registerTargets(manual, contents, options.report);
  for (const { node, definitions } of contents)
    node.definitions = describeDefinitions(node, definitions, manual, options);
  manual.definitions = nodes.flatMap((node) => node.definitions);
  for (const { node, terms } of contents) node.indexEntries = terms.map((term) => describeTerm(term, node, document));
  manual.indexEntries = nodes.flatMap((node) => node.indexEntries);
  assignIds(manual, contents, identifiers);
  unwrapArgumentLists(manual.definitions);
  // Emacs's own manuals index many a name in a table that only sums up what another place defines.
  if (role === "own") addItemDefinitions(manual);
  const excess = manual.definitions[LIMITS.definitions];
  if (excess) throw tooLarge(LIMITS.definitions, "definitions", excess.signature.at);
  return manual;
}

/** The one walk over all of a node's text. It also notes the node's references in `manual`. */
function gather(node: ManualNode, manual: Manual): Contents {
  const found: Contents = { node, anchors: [], floats: [], terms: [], definitions: [], headings: [], footnotes: [] };
  const visit = (element: Element, isNotice = false) => {
    const { type } = element;
    if (type === "text" || type === "style") return;
    if (type === "indexTerm") found.terms.push(element);
    else if (type === "signature" && element.term) found.terms.push(element.term);
    else if (type === "definition") found.definitions.push(element);
    else if (type === "heading") found.headings.push(element);
    else if (type === "anchor") found.anchors.push(element);
    else if (type === "float") found.floats.push(element);
    else if (type === "footnote") found.footnotes.push(element);
    else if (type === "placeholder" && element.command === "printindex") manual.references.push(element);
    else if (type === "reference" || type === "menuEntry") {
      manual.references.push(element);
      if (element.manual && !isNotice) manual.cited.add(element.manual.replace(/\.info$/, ""));
    }
  };
  walk(node.blocks, visit);
  if (!node.parent) walk([...manual.copying, ...manual.titlePage], (element) => visit(element, true));
  return found;
}

/** Labelled floats are counted by category, within a numbered chapter or else through the manual. */
function numberFloats(manual: Manual, contents: Contents[], chapters: Map<ManualNode, string>): void {
  const counts = new Map<string, number>();
  const count = (key: string) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key);
  for (const { node, floats } of contents) {
    for (const float of floats.filter((float) => float.label)) {
      const category = nameOf(float.category);
      const chapter = chapters.get(node);
      const overall = count(`:${category}`);
      manual.numbers.set(float, chapter ? `${chapter}.${count(`${chapter}:${category}`)}` : String(overall));
      manual.floats.push({ float, node });
    }
  }
}

type Names = Pick<Target, "name" | "xrefName">;

const namesOf = (written: Inline[]): Names => ({ name: nameOf(written), xrefName: xrefNameOf(written) });

function registerTargets(manual: Manual, contents: Contents[], report: Report): Identifiers {
  const identifiers = new Identifiers();
  const files = new FileNames();
  const places = new Map<string, Location>();

  const register = (kind: Target["kind"], { name, xrefName }: Names, node: ManualNode, at: Location) => {
    if (places.size >= LIMITS.targets) throw tooLarge(LIMITS.targets, "nodes, anchors and floats", at);
    const wanted = identifierOf(name);
    const target: Target<ManualNode> = {
      kind,
      name,
      xrefName,
      node,
      id: identifiers.take(wanted || "anchor"),
      file: files.take(name || "anchor"),
    };
    const first = places.get(wanted);
    if (first) {
      const hint = `The first is at ${first.file}:${first.line}. Rename one of them.`;
      report({ code: "duplicate-target", severity: "fatal", message: `duplicate ${kind} “${name}”`, hint, at });
    } else {
      places.set(wanted, at);
      manual.targets.set(wanted, target);
    }
    return target;
  };

  for (const node of manual.nodes) node.file = register("node", node, node, node.at).file;
  for (const { node, anchors, floats } of contents) {
    for (const anchor of anchors) {
      const target = register("anchor", namesOf(anchor.name), node, anchor.at);
      if (anchor.title) target.label = lineText(anchor.title);
      manual.ids.set(anchor, target.id);
    }
    for (const float of floats) {
      if (!float.label) continue;
      const target = register("float", namesOf(float.label.name), node, float.label.at);
      target.label = `${lineText(float.category)} ${manual.numbers.get(float)}`.trim();
      manual.ids.set(float, target.id);
    }
  }
  return identifiers;
}

function describeTerm(term: IndexTerm, node: ManualNode, document: Document): IndexEntry {
  const code = document.indices.get(term.index)?.code ?? false;
  const { index, subentries } = term;
  const content =
    subentries.length > 0 ? term.term.concat(subentries.flatMap((part) => [text(", "), ...part])) : term.term;
  const printed = printedIn(index, document.indices);
  return {
    index,
    printedIn: printed,
    text: lineText(content, code),
    content,
    code,
    node,
    id: "",
    definition: undefined,
    term,
  };
}

/** In texi2any's order, since repeats are numbered as they come: headings, then the indices by name. */
function assignIds(manual: Manual, contents: Contents[], identifiers: Identifiers): void {
  for (const heading of contents.flatMap(({ headings }) => headings)) {
    manual.ids.set(heading, identifiers.take(headingIdOf(nameOf(heading.children)) || "SEC_Top"));
  }
  const byIndex = Map.groupBy(manual.indexEntries, (entry) => entry.index);
  const entries = new Map<IndexTerm | undefined, IndexEntry>();
  const inOrder = [...byIndex.keys()].sort().flatMap((index) => byIndex.get(index) ?? []);
  // texi2any gives no id to an entry that points to another, so those must not take a number from the rest.
  for (const entry of [...inOrder.filter(({ term }) => !term.see), ...inOrder.filter(({ term }) => term.see)]) {
    entry.id = identifiers.take(indexIdOf(entry.term.idTerm ?? entry.term.term));
    manual.ids.set(entry.term, entry.id);
    entries.set(entry.term, entry);
  }
  for (const definition of manual.definitions) {
    const entry = entries.get(definition.signature.term);
    if (entry) entry.definition = definition;
    definition.id = entry?.id ?? identifiers.take(indexIdOf(definition.signature.name));
    manual.ids.set(definition.signature, definition.id);
  }
  let number = 0;
  for (const footnote of contents.flatMap(({ footnotes }) => footnotes)) {
    // The mark's id is made from the note's, so both have to be free.
    do number++;
    while (identifiers.has(`FOOT${number}`) || identifiers.has(`DOCF${number}`));
    manual.ids.set(footnote, `FOOT${number}`);
  }
}
