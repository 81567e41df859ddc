/**
 * What a piece of code uses. Links, dates, the copy button's `require` forms and the check of examples all start here.
 * This folder also runs in a browser, so it imports nothing of Node.
 */

import {
  type Datum,
  headOf,
  itemsOf,
  type LispSymbol,
  listsIn,
  nameOf,
  quotedNameOf,
  stringOf,
  walk,
} from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import { readLisp } from "../lisp/reader.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { LispDialect } from "../manual/code/dialects.ts";
import type { TopLevelForm } from "../manual/code/read-example.ts";
import { isSingleWord } from "./ambiguous-names.ts";
import { globalNamesInEmacsLisp } from "./emacs-lisp.ts";
import type { GlobalName, NameLookup } from "./known-names.ts";
import { globalNamesInOtherLisp } from "./other-lisps.ts";

export interface Use extends GlobalName {
  /** Set for a call. An argument that a macro adds is `undefined`. */
  arguments: (Datum | undefined)[] | undefined;
  /** Whether the code asks if the name exists, and so may run without it. */
  isGuarded: boolean;
  /** Whether it is a variable that is set or quoted, which works even where it is not defined. */
  isOnlyNamed: boolean;
  /** Whether its library should be loaded first. Not so in a setting, a hook, or code that waits for the library. */
  needsLibrary: boolean;
  /** Whether it is passed to a macro of the code's own, which may never evaluate it. */
  mayBeData: boolean;
}

export interface CodeUses<Each extends Use = Use> {
  /** In the order of the text. */
  uses: Each[];
  /** The features that it requires. */
  required: Set<string>;
  /** Those, and the libraries that it loads in another way or waits for. */
  libraries: Set<string>;
  /** Every list, at any depth. */
  lists: Datum[];
}

const BINDERS = wordSet("let let* dlet");
const GUARDS = wordSet("fboundp boundp bound-and-true-p");
const LOADERS = wordSet("require load load-library with-eval-after-load eval-after-load use-package");
const MACRO_DEFINERS = wordSet("defmacro cl-defmacro");
/** An init file may set a library's variables before loading it, and should not load it for that. */
const SETTERS = wordSet("setq setq-default setq-local setopt customize-set-variable");
/** What these hold runs only after its library has loaded. */
const DEFERRING = wordSet("with-eval-after-load eval-after-load use-package add-hook remove-hook autoload");

/** The forms of a text that is all code. A manual's example also has results and data. */
export const readCode = (text: string): TopLevelForm[] =>
  readLisp(text).data.map((datum) => ({ datum, evaluated: true }));

export function findUses(forms: TopLevelForm[], known: NameLookup, dialect: LispDialect = "elisp"): CodeUses {
  const lists = forms.flatMap(({ datum }) => listsIn(datum));
  const names =
    dialect === "elisp"
      ? [...globalNamesInEmacsLisp(forms, known), ...boundVariablesIn(lists, known)]
      : globalNamesInOtherLisp(forms, dialect, known);
  const guarded = subjectsOf(GUARDS, lists);
  const uses = names
    .sort((a, b) => a.symbol.start - b.symbol.start)
    .map(
      ({ symbol, namespace }): Use => ({
        symbol,
        namespace,
        arguments: undefined,
        isGuarded: guarded.has(symbol.name),
        isOnlyNamed: false,
        needsLibrary: true,
        mayBeData: false,
      }),
    );
  if (uses.length > 0) describeUses(new Map(uses.map((use) => [use.symbol, use])), forms, lists);
  const required = lists
    .filter((list) => headOf(list) === "require")
    .flatMap((list) => quotedNameOf(itemsOf(list)[1]) ?? []);
  return { uses, required: new Set(required), libraries: subjectsOf(LOADERS, lists), lists };
}

const headedBy = (heads: ReadonlySet<string>, lists: Datum[]) => lists.filter((list) => heads.has(headOf(list) ?? ""));

/** What the forms with these heads name first. */
function subjectsOf(heads: ReadonlySet<string>, lists: Datum[]): Set<string> {
  const subjects = headedBy(heads, lists).map((list) => itemsOf(list)[1]);
  return new Set(subjects.flatMap((subject) => quotedNameOf(subject) ?? stringOf(subject) ?? nameOf(subject) ?? []));
}

/** A name of one word is the code's own. */
function boundVariablesIn(lists: Datum[], { isVariable }: NameLookup): GlobalName[] {
  if (!isVariable) return [];
  return headedBy(BINDERS, lists)
    .flatMap((list) => itemsOf(itemsOf(list)[1]).map((binding) => itemsOf(binding)[0] ?? binding))
    .filter((symbol): symbol is LispSymbol => symbol.type === "symbol")
    .filter(({ name }) => !isSingleWord(name) && isVariable(name))
    .map((symbol) => ({ symbol, namespace: "variable" }));
}

/** Fills in what the forms around each symbol say of it. */
function describeUses(uses: Map<Datum | undefined, Use>, forms: TopLevelForm[], lists: Datum[]): void {
  const markAll = (datum: Datum, fields: Partial<Use>) => walk(datum, (each) => mark(each, fields));
  const mark = (symbol: Datum | undefined, fields: Partial<Use>, namespace?: LispNamespace) => {
    const use = uses.get(symbol);
    if (use && (namespace ?? use.namespace) === use.namespace) Object.assign(use, fields);
  };
  const argumentsOf = (call: Datum | undefined) => uses.get(itemsOf(call)[0])?.arguments;

  // A bare name that shows no value is only being listed.
  for (const { datum, evaluated } of forms) if (!evaluated) mark(datum, { needsLibrary: false });
  const ownMacros = subjectsOf(MACRO_DEFINERS, lists);
  // The inner lists come first, so that a macro finds the calls that it adds an argument to.
  for (const list of lists.toReversed()) {
    const head = headOf(list) ?? "";
    const operands = itemsOf(list).slice(1);
    mark(itemsOf(list)[0], { arguments: [...operands] }, "function");
    if (ownMacros.has(head)) markAll(list, { mayBeData: true });
    for (const [index, operand] of operands.entries()) {
      const isSet = index % 2 === 0 && SETTERS.has(head);
      if (isSet || DEFERRING.has(head)) markAll(operand, { needsLibrary: false });
      if (operand.type === "quote") mark(operand.datum, { isOnlyNamed: true }, "variable");
      else if (isSet && head !== "customize-set-variable") mark(operand, { isOnlyNamed: true }, "variable");
      if (index > 0 && head === "thread-first") argumentsOf(operand)?.unshift(undefined);
      if (index > 0 && head === "thread-last") argumentsOf(operand)?.push(undefined);
    }
    // These patterns of `pcase` add the value that they match, unless `_` stands for it.
    const partial = head === "pred" || head === "app" ? argumentsOf(operands[0]) : undefined;
    if (partial && !partial.some((argument) => nameOf(argument) === "_")) partial.push(undefined);
  }
}
