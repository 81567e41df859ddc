/** Finds the symbols of Emacs Lisp that stand for a global function or variable. */

import { type ArgumentRole, type ArgumentSpec, knownSpec, roleAt, specFromParameters } from "../lisp/argument-specs.ts";
import {
  type Datum,
  isKeyword,
  itemsOf,
  type LispSymbol,
  nameOf,
  namesIn,
  type Sequence,
  unquotedIn,
} from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import { wordSet } from "../lisp/word-set.ts";
import type { TopLevelForm } from "../manual/code/read-example.ts";
import { isOftenData, isSingleWord } from "./ambiguous-names.ts";
import { type GlobalName, isMacro, type KnownDefinition, type NameLookup, parametersOf } from "./known-names.ts";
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

class NameFinder {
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

  /** `isCode` is false where the form may be data instead. */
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

/** The names that code binds or defines itself. */
class Scope {
  readonly #outer: Pick<Scope, "has"> | undefined;
  /** Created on first use, since most scopes bind nothing. */
  #names: Record<LispNamespace, Set<string>> | undefined;

  constructor(outer?: Pick<Scope, "has">) {
    this.#outer = outer;
  }

  has(name: string, namespace: LispNamespace): boolean {
    return this.#names?.[namespace].has(name) || (this.#outer?.has(name, namespace) ?? false);
  }

  add(name: string | undefined, namespace: LispNamespace): void {
    if (!name) return;
    this.#names ??= { function: new Set(), variable: new Set() };
    this.#names[namespace].add(name);
  }

  /** Binds every symbol of a parameter list or a pattern. It may bind too many: a missing link beats a wrong one. */
  bindAll(datum: Datum | undefined): void {
    if (datum) for (const name of namesIn(datum)) this.add(name, "variable");
  }
}

type Handler = (datum: Datum, scope: Scope, finder: NameFinder) => void;

function forms(data: Datum[], scope: Scope, finder: NameFinder): void {
  for (const datum of data) finder.form(datum, scope);
}

const each =
  (handler: Handler): Handler =>
  (datum, scope, finder) => {
    for (const item of itemsOf(datum)) handler(item, scope, finder);
  };

const functionName: Handler = (datum, scope, finder) => {
  if (datum.type === "symbol") finder.use(datum, "function", scope);
  else finder.form(datum, scope);
};

const binding: Handler = (datum, scope, finder) => {
  const [target = datum, ...values] = itemsOf(datum);
  forms(values, scope, finder);
  scope.bindAll(target);
};

const condition: Handler = (datum, scope, finder) => {
  if (itemsOf(datum).length > 1) binding(datum, scope, finder);
  else finder.form(itemsOf(datum)[0] ?? datum, scope);
};

const clause: Handler = (datum, scope, finder) => forms(itemsOf(datum).slice(1), scope, finder);

const rx: Handler = (datum, scope, finder) => {
  const [head, ...rest] = itemsOf(datum);
  if (/^(?:eval|literal|regexp?)$/.test(nameOf(head) ?? "")) forms(rest, scope, finder);
  else if (nameOf(head) === "let") scope.bindAll(rest[0]);
  else for (const item of rest) rx(item, scope, finder);
};

const pattern: Handler = (datum, scope, finder) => {
  if (datum.type === "quote") return;
  const [head, first, ...rest] = itemsOf(datum);
  const patterns = (data: Datum[]) => {
    for (const item of data) pattern(item, scope, finder);
  };
  switch (first && nameOf(head)) {
    case "pred":
    case "app": {
      const [negation, negated] = itemsOf(first);
      functionName((nameOf(negation) === "not" && negated) || (first as Datum), scope, finder);
      return patterns(rest);
    }
    case "guard":
      return finder.form(first as Datum, scope);
    case "let":
      forms(rest, scope, finder);
      return patterns([first as Datum]);
    case "and":
    case "or":
      return patterns([first as Datum, ...rest]);
    case "rx":
      return rx(datum, scope, finder);
  }
  if (datum.type === "backquote") patterns(unquotedIn(datum.datum));
  else scope.bindAll(datum);
};

/** How to look for names in each kind of argument that a macro or special form takes. */
const VISIT_BY_ROLE: Record<ArgumentRole, Handler> = {
  form: (datum, scope, finder) => finder.form(datum, scope),
  data: () => {},
  unknown: (datum, scope, finder) => finder.form(datum, scope, false),
  function: functionName,
  newFunction: (datum, _, finder) => finder.define(datum, "function"),
  newVariable: (datum, _, finder) => finder.define(datum, "variable"),
  parameters: (datum, scope) => scope.bindAll(datum),
  binding,
  bindings(datum, scope, finder) {
    // Dash's `-let` also takes one binding, as a vector.
    if (datum.type === "vector") binding({ ...datum, type: "list" }, scope, finder);
    else each(binding)(datum, scope, finder);
  },
  conditions(datum, scope, finder) {
    const items = itemsOf(datum);
    const isSingle = items.length === 2 && items[0]?.type === "symbol";
    (isSingle ? binding : each(condition))(datum, scope, finder);
  },
  places: each((datum, scope, finder) => {
    if (itemsOf(datum)[0]?.type === "list") forms(itemsOf(datum), scope, finder);
    else binding(datum, scope, finder);
  }),
  functions(datum, scope, finder) {
    for (const local of itemsOf(datum)) scope.add(nameOf(itemsOf(local)[0]), "function");
    for (const local of itemsOf(datum)) {
      const [, parameters, ...body] = itemsOf(local);
      const inner = new Scope(scope);
      inner.bindAll(parameters);
      forms(body, inner, finder);
    }
  },
  forms: (datum, scope, finder) => forms(itemsOf(datum), scope, finder),
  case: clause,
  cases: each(clause),
  match(datum, scope, finder) {
    const inner = new Scope(scope);
    const [first] = itemsOf(datum);
    if (first) pattern(first, inner, finder);
    clause(datum, inner, finder);
  },
  pattern,
  rx,
};

const LOOP_BINDERS = wordSet("for as with and into using named");

/** `cl-loop`, whose bare words are mostly its own keywords. */
function visitLoop(clauses: Datum[], scope: Scope, finder: NameFinder): void {
  for (const [index, datum] of clauses.entries()) {
    if (LOOP_BINDERS.has(nameOf(clauses[index - 1]) ?? "")) scope.bindAll(datum);
    else finder.form(datum, scope, datum.type !== "symbol");
  }
}

/** `cl-defmethod`, where qualifiers may come before the parameters. */
function visitMethod([name, ...rest]: Datum[], scope: Scope, finder: NameFinder): void {
  if (name) finder.define(name, "function");
  const parameters = rest.findIndex((datum) => datum.type === "list");
  scope.bindAll(rest[parameters]);
  forms(rest.slice(parameters + 1), scope, finder);
}

/** `letrec`, whose values can refer to all of its variables. */
function visitLetrec([bindings, ...body]: Datum[], scope: Scope, finder: NameFinder): void {
  for (const each of itemsOf(bindings)) scope.bindAll(itemsOf(each)[0] ?? each);
  if (bindings) VISIT_BY_ROLE.bindings(bindings, scope, finder);
  forms(body, scope, finder);
}

const USE_PACKAGE_CODE = wordSet(":init :config :preface :if :when :unless");

/** `use-package`, where the last keyword says whether code follows. */
function visitUsePackage(data: Datum[], scope: Scope, finder: NameFinder): void {
  let keyword = "";
  for (const datum of data) {
    if (isKeyword(datum)) keyword = nameOf(datum) ?? "";
    else if (USE_PACKAGE_CODE.has(keyword)) finder.form(datum, scope);
  }
}
