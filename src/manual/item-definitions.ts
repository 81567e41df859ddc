/** Finds the table items that define a name. Org exports commands so, and `@ftable` and `@vtable` are made for it. */

import { text } from "../texinfo/inline-list.ts";
import { lineText } from "../texinfo/text.ts";
import type { Block, DefinitionBlock, Element, Signature } from "../texinfo/tree.ts";
import { walk } from "../texinfo/walk.ts";
import { namespaceInOwnManual } from "./categories.ts";
import { describeDefinition, languageInOwnManual } from "./definitions.ts";
import type { Definition, IndexEntry, Manual, ManualNode } from "./model.ts";
import { type TableTerm, tableTermsOf } from "./table-terms.ts";

interface Candidate {
  name: string;
  kind: string;
  command: Signature["command"];
  term: TableTerm;
  node: ManualNode;
  entry: IndexEntry;
  /** Whether `entry` stands at the item and has the name, so that its id is the one to link to. */
  isAtItem: boolean;
  /** Of the items that have one name, the first with the lowest rank defines it. */
  rank: number;
}

const BY_INDEX = new Map<string, Pick<Candidate, "kind" | "command">>([
  ["fn", { kind: "Function", command: "deffn" }],
  ["vr", { kind: "Variable", command: "defvr" }],
  ["tp", { kind: "Type", command: "deftp" }],
]);
const COMMAND = { kind: "Command", command: "deffn" } as const;
/** Not a keyword, a program's option or a piece of markup. */
const NAME = /^(?!--|-.$)[*+-]?[\p{L}_][\p{L}\p{N}_*+/<=>!?:.-]*$/u;
const WORD = /[^\s(),]+/g;
const KEYS = /^(?:[ACHMSs]-\S|<\w+>|(?:RET|TAB|SPC|DEL|ESC)\b)/;
const COMMAND_IN_TERM = /\((\w+-[^\s()]+)\)$|^M-x (\w+-\S+)/;
const KIND_IN_TERM = /^((?:\w+ )?(?:function|command|macro|variable|option|constant|hook|face|procedure)):? /i;

/** An entry may add a remark to the name, and that of an `@ftable` has the item's arguments too. */
const nameIn = (entry: IndexEntry) => entry.text.match(WORD)?.[0] ?? "";

function meaningOf({ index, printedIn }: IndexEntry) {
  return BY_INDEX.get(index) ?? (/^(?:cp|ky|pg)$/.test(index) ? undefined : BY_INDEX.get(printedIn));
}

/** For each name, its first entry in each index that tells what it is. Later ones could define nothing more. */
function firstByName(entries: IndexEntry[]): Map<string, IndexEntry[]> {
  const byIndex = Map.groupBy(entries.filter(meaningOf), (entry) => `${entry.index} ${nameIn(entry)}`);
  return Map.groupBy(
    byIndex.values().map(([first]) => first as IndexEntry),
    nameIn,
  );
}

/** The index entries of one node that no `@deffn` made. */
class NodeEntries {
  readonly #byTerm: Map<Element, IndexEntry>;
  readonly #byName: Map<string, IndexEntry[]>;

  constructor({ indexEntries }: ManualNode) {
    const entries = indexEntries.filter(({ definition, term }) => !definition && !term.see);
    this.#byTerm = new Map(entries.map((entry) => [entry.term, entry]));
    this.#byName = firstByName(entries);
  }

  at(terms: TableTerm[]): IndexEntry[] {
    return terms.flatMap(({ content }) => content.flatMap((inline) => this.#byTerm.get(inline) ?? []));
  }

  named(name: string): IndexEntry[] {
    return this.#byName.get(name) ?? [];
  }
}

/** `terms` are an `@item` and its `@itemx`s. Their index entries may stand at any of them. */
function candidatesOf(terms: TableTerm[], node: ManualNode, entries: NodeEntries): Candidate[] {
  const near = entries.at(terms);
  const isNear = new Set(near);
  const nearByName = firstByName(near);
  const nearByText = Map.groupBy(near, ({ text }) => text);
  const isIndexedAsKey = near.some(({ index }) => index === "ky");
  const isKey = (term: TableTerm) => term.isKey || KEYS.test(lineText(term.content, true));
  const hasKey = terms.some(isKey) || isIndexedAsKey;
  const shown = terms.flatMap((term): Candidate[] => {
    const written = lineText(term.content, true);
    const [, bound, typed] = (isKey(term) && COMMAND_IN_TERM.exec(written)) || [];
    const command = bound ?? typed;
    const stated = KIND_IN_TERM.exec(written);
    const first = written.slice(stated?.[0].length).match(WORD)?.[0];
    const names = command ? [command] : [...new Set([first ?? "", ...(term.isCode ? term.names : [])])];
    return names.flatMap((name): Candidate[] => {
      const indexed = entries.named(name);
      const own = nearByName.get(name) ?? [];
      // A plain word may be indexed for another reason elsewhere on the page.
      const found = own.length > 0 || !term.isCode || (!command && !/[-_]/.test(name)) ? own : indexed;
      const rank = own.length > 0 ? 0 : 1;
      if (command) {
        const entry = found.find(({ index }) => index === "fn") ?? nearByText.get(name)?.[0] ?? near[0];
        const isAtItem = entry !== undefined && isNear.has(entry) && nameIn(entry) === name;
        return entry ? [{ name, ...COMMAND, term, node, entry, isAtItem, rank: isAtItem ? 0 : 2 }] : [];
      }
      return found.flatMap((entry) => {
        const meaning = meaningOf(entry);
        if (!meaning) return [];
        const kind = stated?.[1] ?? (hasKey && meaning.command === "deffn" ? COMMAND.kind : meaning.kind);
        return { name, kind, command: meaning.command, term, node, entry, isAtItem: rank === 0, rank };
      });
    });
  });
  if (shown.length > 0) return shown;

  // A key that is indexed with a command describes that command, although the term does not name it.
  return terms.flatMap((term): Candidate[] => {
    const [entry, another] = entries.at([term]).filter(({ index }) => index === "fn");
    if (!entry || another || /^\w+ \w/.test(entry.text) || !(isKey(term) || isIndexedAsKey)) return [];
    return [{ name: nameIn(entry), ...COMMAND, term, node, entry, isAtItem: true, rank: 1 }];
  });
}

/** What follows the name in "name a b" or "(name a b)". */
function argumentsOf({ name, kind, command, term }: Candidate): string {
  if (command !== "deffn" || term.isKey || (kind === COMMAND.kind && !term.names.includes(name))) return "";
  const written = lineText(term.content, true).replace(KIND_IN_TERM, "");
  // Quotes show a sample call, not parameters.
  if (/['"]/.test(written)) return "";
  if (written.startsWith(`(${name} `) && written.endsWith(")")) return written.slice(name.length + 2, -1);
  const rest = written.startsWith(name) ? written.slice(name.length) : "";
  // After a command, parentheses hold its key.
  return /^[ (]/.test(rest) && term.names.length <= 1 && !(kind === COMMAND.kind && rest.includes("("))
    ? rest.trim()
    : "";
}

/** An item has no signature or block in the tree, so it gets those of the `@deffn` that would say the same. */
function definitionOf(candidate: Candidate, manual: Manual, blocks: Map<Block[], DefinitionBlock>): Definition {
  const { name, kind, command, term, node, entry } = candidate;
  const written = argumentsOf(candidate);
  const signature: Signature = {
    type: "signature",
    command,
    category: [text(kind)],
    className: [],
    dataType: [],
    name: [text(name)],
    arguments: written ? [text(written)] : [],
    at: entry.term.at,
  };
  const block = blocks.get(term.description) ?? { type: "definition", signatures: [], blocks: term.description };
  blocks.set(term.description, block);
  block.signatures.push(signature);
  // A manual of any language may list the commands of its Emacs mode.
  const isOfEmacs =
    kind === COMMAND.kind && name.includes("-") && (term.isKey || KEYS.test(lineText(term.content, true)));
  const language = isOfEmacs ? undefined : languageInOwnManual(name, signature, manual.codeLanguage, false);
  // A name in capitals is an environment variable or the like.
  const isLisp = name !== name.toUpperCase() || language !== undefined;
  const namespace = isLisp ? namespaceInOwnManual(kind, signature) : "other";
  const definition = describeDefinition({ name, namespace, language }, signature, block, node);
  return { ...definition, id: candidate.isAtItem ? entry.id : term.id, isItem: true };
}

/** Adds to each node the names that only a table's item defines. The manual's ids must have been given. */
export function addItemDefinitions(manual: Manual): void {
  const keyOf = ({ namespace, name }: Definition) => `${namespace} ${name}`;
  const defined = new Set(manual.definitions.map(keyOf));
  const others = new Set(manual.definitions.flatMap(({ namespace, name }) => (namespace === "other" ? name : [])));
  const candidates = manual.nodes.flatMap((node) => {
    const entries = new NodeEntries(node);
    const items = Map.groupBy(
      tableTermsOf(node).filter(({ table }) => table.type === "table"),
      ({ description }) => description,
    );
    return [...items.values()].flatMap((terms) => candidatesOf(terms, node, entries));
  });
  const isBare = ({ term }: Candidate) => Number(term.description.length === 0);
  const blocks = new Map<Block[], DefinitionBlock>();
  const chosen = new Map<Candidate, Definition>();
  for (const candidate of candidates.toSorted((a, b) => isBare(a) - isBare(b) || a.rank - b.rank)) {
    if (!NAME.test(candidate.name) || others.has(candidate.name)) continue;
    const definition = definitionOf(candidate, manual, blocks);
    if (!defined.has(keyOf(definition))) chosen.set(candidate, definition);
    defined.add(keyOf(definition));
  }

  const inOrder = candidates.filter((candidate) => chosen.has(candidate));
  for (const [node, ofNode] of Map.groupBy(inOrder, ({ node }) => node)) {
    const byTable = Map.groupBy(ofNode, ({ term }): Element => term.table);
    const bySignature = new Map<Element, Definition>(node.definitions.map((one) => [one.signature, one]));
    node.definitions = [];
    walk([...node.blocks, ...(node.parent ? [] : [...manual.copying, ...manual.titlePage])], (element) => {
      const found = byTable.get(element)?.map((candidate) => chosen.get(candidate)) ?? [bySignature.get(element)];
      for (const definition of found) if (definition) node.definitions.push(definition);
    });
  }
  manual.definitions = manual.nodes.flatMap((node) => node.definitions);
}

/** The definitions that a node's table items make, by the description that they share. */
export function itemDefinitionsOf({ definitions }: ManualNode): Map<Block[], Definition[]> {
  return Map.groupBy(
    definitions.filter(({ isItem }) => isItem),
    ({ block }) => block.blocks,
  );
}
