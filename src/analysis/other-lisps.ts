/** Finds the symbols of a Scheme or Common Lisp example that stand for a global name. */

import { type Datum, isKeyword, type LispSymbol, nameOf, namesIn, unquotedIn } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import type { LispDialect } from "../manual/code/dialects.ts";
import type { TopLevelForm } from "../manual/code/read-example.ts";
import { isSingleWord } from "./ambiguous-names.ts";
import type { GlobalName, NameLookup } from "./known-names.ts";

/** The first argument is a list of bindings. Scheme may put a name before it. */
const BINDER = /^(?:(?:and-|when-|if-|match-|symbol-macro)?let(?:rec)?\*?(?:-values|-syntax)?|do\*?|prog\*?)$/;
const LOCAL_FUNCTIONS = /^(?:flet|labels|macrolet)$/;
/** The first argument is one binding, as in `(dolist (item items) …)`. */
const ONE_BINDING = /^(?:dolist|dotimes|with-(?:open-\w+|\w+put-\w+-string))$/;
/** The first argument is all parameters. */
const LAMBDA = /^(?:lambda\*?|receive|destructuring-bind|multiple-value-bind|with-slots)$/;
const FUNCTION_DEFINER = /^def(?:un|macro|generic|method)$/;
const DEFINER = /^(?:define\*?(?:-(?:public|syntax(?:-rule)?|macro|inlinable|values))?|def(?:var|parameter|constant))$/;
/** These hold names of modules and libraries, which look like calls. */
const IMPORT = /^(?:use-modules|import|define-module|defpackage|quote)$/;

/** Scheme may write a list in square brackets. */
const partsOf = (datum: Datum | undefined) => (datum && "items" in datum ? datum.items : []);

type Bound = ReadonlySet<string>;

/** A name that the example defines or binds is not the manual's. */
export function globalNamesInOtherLisp(forms: TopLevelForm[], dialect: LispDialect, { isParameter }: NameLookup) {
  const uses: GlobalName[] = [];
  const defined = new Set<string>();
  // In Common Lisp, a variable does not hide the function of its name.
  const keyOf = (name: string, namespace: LispNamespace) =>
    dialect === "scheme" ? name : `${namespace} ${name.toLowerCase()}`;

  function binding(bound: Bound, targets: (Datum | undefined)[], namespace: LispNamespace = "variable"): Bound {
    const names = targets.flatMap((target) => (target ? namesIn(target) : []));
    return new Set([...bound, ...names.map((name) => keyOf(name, namespace))]);
  }

  function use(symbol: LispSymbol, namespace: LispNamespace, bound: Bound): void {
    const isHidden = isParameter?.(symbol.name) && (namespace === "variable" || dialect === "scheme");
    if (!isKeyword(symbol) && !isHidden && !bound.has(keyOf(symbol.name, namespace))) uses.push({ symbol, namespace });
  }

  function visitAll(data: Datum[], bound: Bound): void {
    for (const datum of data) visit(datum, bound);
  }

  function visit(datum: Datum, bound: Bound): void {
    if (datum.type === "symbol") {
      // An example's free variables are often plain words, such as `list` or `port`.
      if (!isSingleWord(datum.name) || /\W/.test(datum.name)) use(datum, "variable", bound);
    } else if (datum.type === "backquote") visitAll(unquotedIn(datum.datum), bound);
    else if ("datum" in datum) {
      const inner = datum.datum;
      if (datum.type === "function" && inner.type === "symbol") use(inner, "function", bound);
      else if (datum.type !== "quote") visit(inner, bound);
      else if (dialect === "common-lisp" && inner.type === "symbol" && !isSingleWord(inner.name))
        use(inner, "function", bound);
    } else if ("items" in datum) visitCall(datum.items, bound);
  }

  function visitCall([head, ...args]: Datum[], bound: Bound): void {
    if (head?.type !== "symbol") {
      visitAll(head ? [head, ...args] : [], bound);
      return;
    }
    use(head, "function", bound);
    const name = head.name.toLowerCase();
    const [first, ...rest] = args;
    if (IMPORT.test(name)) return;
    if (LAMBDA.test(name)) visitAll(rest, binding(bound, [first]));
    else if (ONE_BINDING.test(name))
      visitAll([...partsOf(first).slice(1), ...rest], binding(bound, [partsOf(first)[0]]));
    else if (DEFINER.test(name)) {
      defined.add(keyOf(nameOf(partsOf(first)[0] ?? first) ?? "", "variable"));
      visitAll(rest, binding(bound, [first]));
    } else if (FUNCTION_DEFINER.test(name)) {
      // A method adds to a generic function, which may well be the manual's.
      if (name === "defmethod" && first?.type === "symbol") use(first, "function", bound);
      else defined.add(keyOf(nameOf(first) ?? "", "function"));
      const parameters = rest.findIndex(({ type }) => type === "list");
      visitAll(rest.slice(parameters + 1), binding(bound, [rest[parameters]]));
    } else if (LOCAL_FUNCTIONS.test(name)) {
      const locals = partsOf(first).map(partsOf);
      const names = locals.map(([local]) => local);
      const inner = binding(bound, names, "function");
      for (const [, parameters, ...body] of locals) visitAll(body, binding(inner, [parameters]));
      visitAll(rest, inner);
    } else if (BINDER.test(name)) {
      const label = first?.type === "symbol" ? first : undefined;
      const [list, ...body] = label ? rest : args;
      const bindings = partsOf(list);
      const inner = binding(bound, [label, ...bindings.map((each) => partsOf(each)[0] ?? each)]);
      for (const each of bindings) visitAll(partsOf(each).slice(1), name === "let" ? bound : inner);
      visitAll(body, inner);
    } else visitAll(args, bound);
  }

  for (const { datum } of forms) visit(datum, new Set());
  return uses.filter(({ symbol, namespace }) => !defined.has(keyOf(symbol.name, namespace)));
}
