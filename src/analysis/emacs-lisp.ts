/** Finds the symbols of Emacs Lisp that stand for a global function or variable. */

import { type ArgumentSpec, knownSpec, roleAt, specFromParameters } from "../lisp/argument-specs.ts";
import { type Datum, isKeyword, type LispSymbol, nameOf, type Sequence } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { TopLevelForm } from "../manual/code/analysis.ts";
import { isOftenData, isSingleWord } from "./ambiguous-names.ts";
import {
  Scope,
  unquotedIn,
  VISIT_BY_ROLE,
  type Visitor,
  visitLetrec,
  visitLoop,
  visitMethod,
  visitUsePackage,
} from "./argument-visitors.ts";
import type { GlobalName, NameLookup } from "./known-names.ts";
import { isMacro, type KnownDefinition, parametersOf } from "./known-names.ts";
import { namespaceOfQuoted } from "./quoted-arguments.ts";

const CUSTOM_VISITORS = new Map([
  ["letrec", visitLetrec],
  ["cl-loop", visitLoop],
  ["loop", visitLoop],
  ["cl-defmethod", visitMethod],
  ["defmethod", visitMethod],
  ["use-package", visitUsePackage],
]);
const MESSAGE_FUNCTIONS = wordSet("error message user-error warn");
const UNKNOWN: ArgumentSpec = { leading: [], repeated: ["unknown"] };
const UNKNOWN_DEFINER: ArgumentSpec = { leading: ["newFunction", "parameters"], repeated: ["unknown"] };
const UNKNOWN_BINDER: ArgumentSpec = { leading: ["parameters"], repeated: ["unknown"] };

export function globalNamesInEmacsLisp(forms: TopLevelForm[], known: NameLookup): GlobalName[] {
  const finder = new NameFinder(known);
  const scope = new Scope({ has: (name, namespace) => namespace === "variable" && !!known.isParameter?.(name) });
  for (const { datum, evaluated } of forms) finder.topLevel(datum, scope, evaluated);
  return finder.found.filter(({ symbol, namespace }) => !finder.defined.has(symbol.name, namespace));
}

class NameFinder implements Visitor {
  readonly found: GlobalName[] = [];
  readonly defined = new Scope();
  readonly #known: NameLookup;

  constructor(known: NameLookup) {
    this.#known = known;
  }

  use(symbol: Datum, namespace: LispNamespace, scope: Scope): void {
    if (symbol.type === "symbol" && !isKeyword(symbol) && !scope.has(symbol.name, namespace)) {
      this.found.push({ symbol, namespace });
    }
  }

  define(datum: Datum, namespace: LispNamespace): void {
    this.defined.add(nameOf(datum), namespace);
  }

  /** Manuals print data as they print code, without a quote, so a list that shows no result may be either. */
  topLevel(datum: Datum, scope: Scope, evaluated: boolean): void {
    if (datum.type === "list" && !evaluated) {
      const [head, first] = datum.items;
      const name = nameOf(head) ?? "";
      if (!(isSingleWord(name) && isKeyword(first))) this.form(datum, scope, false);
    } else {
      this.form(datum, scope, evaluated);
    }
  }

  form(datum: Datum, scope: Scope, isCode = true): void {
    switch (datum.type) {
      case "symbol":
        if (isCode ? !isOftenData(datum.name) || !isSingleWord(datum.name) : this.#isSurelyVariable(datum.name)) {
          this.use(datum, "variable", scope);
        }
        break;
      case "function":
        VISIT_BY_ROLE.function(datum.datum, scope, this);
        break;
      case "backquote":
        for (const form of unquotedIn(datum.datum)) this.form(form, scope);
        break;
      case "unquote":
        this.form(datum.datum, scope, isCode);
        break;
      case "list":
        this.#call(datum, scope, isCode);
    }
  }

  #isSurelyVariable(name: string): boolean {
    return !isSingleWord(name) && !isOftenData(name) && !this.#known.isLocalTerm?.(name);
  }

  #mayBeData(head: string, [first]: Datum[]): boolean {
    if (head === "lambda" || (MESSAGE_FUNCTIONS.has(head) && first?.type === "string")) return false;
    return (isOftenData(head) && /\w/.test(head)) || !!this.#known.isLocalTerm?.(head);
  }

  #call({ items }: Sequence, outer: Scope, isCode: boolean): void {
    const [head, ...args] = items;
    if (!head || nameOf(items.at(-2)) === ".") return;
    if (head.type !== "symbol") {
      if (head.type !== "list") return;
      for (const item of items) if (item.type === "list") this.form(item, outer, false);
      return;
    }
    const { name } = head;
    if (isKeyword(head)) return;
    if (!isCode && this.#mayBeData(name, args)) return;

    const definition = outer.has(name, "function") ? undefined : this.#known.findFunction(name);
    this.use(head, "function", outer);
    if (name === "quote") return;

    const scope = new Scope(outer);
    const visitCustom = CUSTOM_VISITORS.get(name);
    if (visitCustom) visitCustom(args, scope, this);
    else this.#arguments(name, args, definition, scope);
  }

  #arguments(name: string, args: Datum[], definition: KnownDefinition | undefined, scope: Scope): void {
    const spec = knownSpec(name) ?? this.#guessSpec(name, definition, scope);
    const parameters = definition ? parametersOf(definition) : [];
    for (const [index, argument] of args.entries()) {
      const role = spec ? roleAt(spec, index) : "form";
      const quoted = role === "form" || role === "unknown" ? quotedIn(argument) : undefined;
      if (!quoted) {
        VISIT_BY_ROLE[role](argument, scope, this);
        continue;
      }
      if (index === 0 && (name === "fset" || name === "defalias")) this.define(quoted, "function");
      const after = nameOf(args[index - 1]);
      const namespace = namespaceOfQuoted({ callee: name, index, parameter: parameters[index], after });
      if (namespace) this.use(quoted, namespace, scope);
    }
  }

  /** `undefined` for a function, which evaluates all its arguments. */
  #guessSpec(name: string, definition: KnownDefinition | undefined, scope: Scope): ArgumentSpec | undefined {
    if (definition) return isMacro(definition) ? specFromParameters(parametersOf(definition)) : undefined;
    if (scope.has(name, "function")) return UNKNOWN;
    if (/(?:^|-)def(?!ault|er)/.test(name)) return UNKNOWN_DEFINER;
    return /(?:^|-)(?:let\*?|bind|lambda|dolist|dotimes)$/.test(name) ? UNKNOWN_BINDER : UNKNOWN;
  }
}

function quotedIn(datum: Datum): LispSymbol | undefined {
  return datum.type === "quote" && datum.datum.type === "symbol" ? datum.datum : undefined;
}
