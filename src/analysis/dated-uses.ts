/** The names of Emacs that an example's code uses, and how it uses each. */

import {
  type Datum,
  headOf,
  itemsOf,
  type LispSymbol,
  listsIn,
  nameOf,
  quotedNameOf,
  stringOf,
} from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import { readLisp } from "../lisp/reader.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { ReleaseFacts } from "../releases/facts.ts";
import type { SymbolFacts } from "../releases/release.ts";
import { findExampleUses } from "./example-uses.ts";

export interface ExampleUse {
  symbol: LispSymbol;
  namespace: LispNamespace;
  /** Absent for a name that the scan never saw. */
  facts: SymbolFacts | undefined;
  /** Set for a call. An argument that a macro adds is `undefined`. */
  arguments?: (Datum | undefined)[] | undefined;
  /** Whether it works before its library is loaded, as setting a variable or adding to a hook does. */
  isOnlyNamed: boolean;
  /** Whether the example asks if the name exists, and so may run without it. */
  isGuarded: boolean;
  /** Whether it is passed to a macro of the example's own, which may never evaluate it. */
  mayBeData: boolean;
}

export interface ExampleCode {
  data: Datum[];
  /** Every list, at any depth. */
  lists: Datum[];
  /** In the order of the text. */
  uses: ExampleUse[];
  /** The libraries that it loads, or waits for. */
  features: Set<string>;
}

const GUARDS = wordSet("fboundp boundp bound-and-true-p");
const LOADERS = wordSet("require load load-library with-eval-after-load eval-after-load use-package");
const SETTERS = wordSet("setq setq-local setq-default setopt");
const MACRO_DEFINERS = wordSet("defmacro cl-defmacro");
/** The scan does not tell a macro from a function. The finder of uses has guesses of its own for these. */
const MAY_BIND = /(?:^|-)(?:def(?!ault)|(?:let\*?|bind|lambda)$)/;

const operandsOf = (list: Datum) => itemsOf(list).slice(1);
const headedBy = (heads: ReadonlySet<string>, lists: Datum[]) => lists.filter((list) => heads.has(headOf(list) ?? ""));
const namedBy = (datum: Datum | undefined) => quotedNameOf(datum) ?? stringOf(datum) ?? nameOf(datum) ?? "";

/** The arguments of each list, by its head. */
function argumentsByHead(lists: Datum[]): Map<Datum | undefined, (Datum | undefined)[]> {
  const calls = new Map<Datum | undefined, (Datum | undefined)[]>(
    lists.map((list) => [itemsOf(list)[0], operandsOf(list)]),
  );
  for (const list of lists) {
    const head = headOf(list);
    const steps = head === "thread-first" || head === "thread-last" ? operandsOf(list).slice(1) : [];
    for (const step of steps) calls.get(itemsOf(step)[0])?.[head === "thread-first" ? "unshift" : "push"](undefined);
    // These patterns of `pcase` add the value that they match, unless `_` stands for it.
    const partial = head === "pred" || head === "app" ? calls.get(itemsOf(operandsOf(list)[0])[0]) : undefined;
    if (partial && !partial.some((argument) => nameOf(argument) === "_")) partial.push(undefined);
  }
  return calls;
}

export function readExampleCode(code: string, scanned: ReleaseFacts): ExampleCode {
  const { data } = readLisp(code);
  const lists = data.flatMap(listsIn);
  const factsOf = (name: string, namespace: LispNamespace) => scanned.tableOf(namespace).get(name);
  const found = findExampleUses(data, {
    findFunction: (name) =>
      !MAY_BIND.test(name) && factsOf(name, "function") ? { name, kind: "Function", arguments: "" } : undefined,
    isVariable: (name) => factsOf(name, "variable") !== undefined,
  });
  const calls = argumentsByHead(lists);
  const guards = headedBy(GUARDS, lists).map((list) => operandsOf(list)[0]);
  const guarded = new Set(guards.map(namedBy));
  const onlyNamed = new Set([
    ...headedBy(SETTERS, lists).flatMap((list) => operandsOf(list).filter((_, index) => index % 2 === 0)),
    ...lists.flatMap(operandsOf).flatMap((operand) => (operand.type === "quote" ? operand.datum : [])),
  ]);
  const ownMacros = new Set(headedBy(MACRO_DEFINERS, lists).map((list) => namedBy(operandsOf(list)[0])));
  const ownMacroCalls = headedBy(ownMacros, lists);
  const uses = found.map(({ symbol, namespace }) => ({
    symbol,
    namespace,
    facts: factsOf(symbol.name, namespace),
    arguments: namespace === "function" ? calls.get(symbol) : undefined,
    isOnlyNamed: namespace === "variable" && onlyNamed.has(symbol),
    isGuarded: guarded.has(symbol.name),
    mayBeData: ownMacroCalls.some(({ start, end }) => start < symbol.start && symbol.end < end),
  }));
  const features = new Set(headedBy(LOADERS, lists).map((list) => namedBy(operandsOf(list)[0])));
  return { data, lists, uses, features };
}
