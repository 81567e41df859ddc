/**
 * The calls that loading a file makes: its top-level forms, those inside `progn`, `when` and their kin, and those that
 * its own defining macros and its loops over constant lists stand for.
 */

import type { FileForm } from "./autoload-cookies.ts";
import {
  type Datum,
  formAmong,
  headOf,
  isClosed,
  isNil,
  itemsOf,
  nameOf,
  namesIn,
  quotedIn,
  quotedNameOf,
} from "./datum.ts";
import type { Declarations } from "./declarations.ts";
import { isDefiningForm, isStandardForm, namesDefinedBy, seemsToDefine } from "./defining-forms.ts";
import { holdsInNewEmacs } from "./folding.ts";
import { completed, type DeclaredDefinition, declaredDefinition } from "./macro-declarations.ts";
import { nameInKey } from "./namespace.ts";
import {
  expansionOf,
  type Filling,
  isLoadTimeCall,
  lambdaMadeBy,
  NAMING_FUNCTION,
  namingCallsOf,
  spendOn,
} from "./templates.ts";
import { call, eitherOf, isUninterned, isUnknown, UNKNOWN } from "./values.ts";
import { wordSet } from "./word-set.ts";

/** Forms whose operands run when the file loads. `eval-when-compile` is not one. */
export const SEQUENCES = wordSet(
  `progn prog1 prog2 let let* pcase-let pcase-let* let-when-compile eval-and-compile eval-when cl-eval-when with-no-warnings with-suppressed-warnings
   condition-case ignore-errors unwind-protect`,
);
const CONDITIONALS = wordSet("if when unless and or static-if");
/** Forms in whose operands a macro may define a command, as it does for a menu's item. */
const WITH_VALUES = /^(defvar|defconst|(bindings--)?define-key)$/;
/** Forms whose operands are values, which in a template may be those of definitions: `(set (defvar a nil) 1)`. */
const CALLS = wordSet("list cons set setq put add-to-list add-hook puthash");
const LOOPS = wordSet("dolist cl-dolist pcase-dolist seq-doseq dotimes mapc mapcar cl-loop eval");
const DEFINING_WORD = /(^|-)def(?!ault)|^fset$/;

// These bounds keep the work in proportion to the size of a file, whatever it holds.
const MOST_CONDITIONS = 200;
const MOST_SLOTS = 200;
const DEEPEST_EXPANSION = 8;
/** The most data that filling in templates may read and make in one file, and again in its loops and helpers. */
const EXPANSION_BUDGET = 1_000_000;

interface FormOrigin {
  cookie: boolean;
  /** The symbols in the tests that decide whether the form runs. */
  conditions: string[];
  /** Where the form is in the file, or the macro call that stands for it. */
  start: number;
  /** How many expansions it is inside. */
  depth: number;
}

export interface LoadedForm extends FormOrigin {
  head: string;
  operands: Datum[];
}

/** A form that seems to define something which is not among the loaded forms. */
export interface Omission {
  /**
   * - `too-large`: it is a macro call that is too large or too deep to be filled in.
   * - `computed`: only running it would tell what it defines.
   * - `foreign`: its macro is in none of the files.
   */
  cause: "too-large" | "computed" | "foreign";
  head: string;
  position: number;
}

export function loadedForms(
  forms: FileForm[],
  declarations: Declarations,
  onOmission: (omission: Omission) => void = () => {},
): LoadedForm[] {
  const loader = new Loader(declarations, onOmission);
  for (const { datum, cookie } of forms) {
    // Emacs would fail to read an unclosed form, so it defines nothing.
    if (isClosed(datum)) loader.collect(datum, { cookie, conditions: [], start: datum.start, depth: 0 });
  }
  return loader.forms;
}

/** A conditional's test and body, without what is there only for an older Emacs. */
function liveOperands(head: string, operands: Datum[]): Datum[] {
  const holds = head === "or" ? undefined : holdsInNewEmacs(operands[0]);
  if (holds === undefined) return operands;
  if (head.endsWith("if")) return holds ? operands.slice(0, 2) : operands.toSpliced(1, 1);
  return holds === (head === "unless") ? [] : operands;
}

function mayDefine(datum: Datum): boolean {
  if (datum.type === "symbol") return DEFINING_WORD.test(datum.name);
  if ("datum" in datum) return mayDefine(datum.datum);
  return headOf(datum) !== "declare" && itemsOf(datum).some(mayDefine);
}

const subjectOf = (form: Datum) => nameOf(itemsOf(form)[1]) ?? quotedNameOf(itemsOf(form)[1]);

const formsInDraft = (draft: Datum): Datum[] =>
  SEQUENCES.has(headOf(draft) ?? "") ? itemsOf(draft).flatMap(formsInDraft) : [draft];

const definedNamesOf = ({ head, operands }: LoadedForm) =>
  namesDefinedBy(head, operands).flatMap(({ key, kind }) => (kind ? nameInKey(key) : []));

class Loader {
  readonly forms: LoadedForm[] = [];
  readonly #declarations: Declarations;
  readonly #filling: Filling;
  readonly #onOmission: (omission: Omission) => void;
  readonly #isNamingHelper = new Map<Datum[], boolean>();
  /** How many forms of the current expansion are unknown, and how many define a name that is. */
  #unknown = { forms: 0, names: 0 };

  constructor(declarations: Declarations, onOmission: (omission: Omission) => void) {
    this.#onOmission = onOmission;
    this.#declarations = declarations;
    this.#filling = { declarations, budget: { left: EXPANSION_BUDGET }, unrollingBudget: { left: EXPANSION_BUDGET } };
  }

  collect(form: Datum, outer: FormOrigin): void {
    if (isUnknown(itemsOf(form)[0] ?? form)) this.#unknown.forms++;
    const head = headOf(form);
    if (!head) return;
    const origin = outer.depth > 0 || outer.start === form.start ? outer : { ...outer, start: form.start };
    const operands = itemsOf(form).slice(1);
    if (origin.depth > 0 && isUninterned(quotedIn(operands[0]) ?? operands[0]) && isDefiningForm(head)) return;
    if (origin.depth > 0 && /^let\*?$/.test(head)) this.#collectValues(itemsOf(operands[0]).flatMap(itemsOf), origin);
    if (SEQUENCES.has(head)) for (const operand of operands) this.collect(operand, origin);
    else if (head === "when" && this.#isOptIn(operands)) return;
    else if (head === "if" && headOf(operands[2])?.endsWith("eval-after-load")) return;
    else if (head === "make-variable-buffer-local" && headOf(operands[0]) === "defvar")
      this.collect({ ...call("defvar-local", ...itemsOf(operands[0]).slice(1, 4)), start: form.start }, origin);
    else if (CONDITIONALS.has(head)) this.#collectGuarded(liveOperands(head, operands), origin);
    else if (head === "cond") for (const clause of operands) this.#collectGuarded(itemsOf(clause), origin);
    else if (LOOPS.has(head)) this.#unroll(head, form, origin);
    else if (head === "cl-macrolet") this.#collectWithMacros(operands, origin);
    else if (head === "eval-when-compile") for (const operand of operands) this.#declare(operand);
    else if (isStandardForm(head) || !this.#expand(head, operands, origin) || isDefiningForm(head)) {
      this.#declare(form);
      if (head === "defalias" && this.#declarations.isPackage && operands[1]?.type === "list")
        operands[1] = lambdaMadeBy(operands[1], this.#filling) ?? operands[1];
      const { cookie, conditions, start, depth } = origin;
      const all = head.endsWith("defstruct") ? this.#inherit(operands) : operands;
      this.forms.push({ head, operands: all, cookie, conditions, start, depth });
      if (head === "defalias" && operands[1]) this.collect(operands[1], origin);
      else if (WITH_VALUES.test(head)) this.#expandWithin(operands, { ...origin, cookie: false });
      else if (origin.depth > 0 && this.#isCall(head)) this.#collectValues(operands, origin);
      if (this.#declarations.isPackage) this.#examine(head, form, origin);
    }
  }

  /** Follows a call of a package's function that names things, and tells of a definition that cannot be read. */
  #examine(head: string, form: Datum, origin: FormOrigin): void {
    const subject = itemsOf(form)[1];
    if (isDefiningForm(head)) {
      for (const { key } of namesDefinedBy(head, itemsOf(form).slice(1))) this.#declarations.defined.add(key);
      const name = NAMING_FUNCTION.test(head) ? (quotedIn(subject) ?? UNKNOWN) : subject;
      if (!isUnknown(name) || !DEFINING_WORD.test(head)) return;
      if (origin.depth > 0) this.#omit("computed", head, origin);
      else this.#unroll(head, form, origin);
    } else if (this.#isNaming(head)) this.#unroll(head, form, origin);
    else if (seemsToDefine(head) && subject?.type === "symbol" && !this.#isCall(head))
      this.#omit("foreign", head, origin);
  }

  /** Inside an expansion, it is the call in the file that is told of. */
  #omit(cause: Omission["cause"], head: string, { depth, start }: FormOrigin): void {
    if (depth > 0 && cause === "computed") this.#unknown.names++;
    else this.#onOmission({ cause, head, position: start });
  }

  /** Whether a `when` tests a switch with the package's own prefix, which only a user would set. */
  #isOptIn([test, ...body]: Datum[]): boolean {
    const name = headOf(test) === "bound-and-true-p" && test && subjectOf(test);
    if (!name || !this.#declarations.isPackage || this.#declarations.find(`variable ${name}`)) return false;
    return body.some((form) => name.split("-")[0] === subjectOf(form)?.split("-")[0]);
  }

  #isCall(head: string): boolean {
    return CALLS.has(head) || this.#declarations.find(`function ${head}`) !== undefined;
  }

  /** Whether it is a function of the package that defines others. */
  #isNaming(name: string): boolean {
    const helper = this.#declarations.isPackage ? this.#declarations.find(`function ${name}`) : undefined;
    if (!helper) return false;
    const isNaming =
      this.#isNamingHelper.get(helper) ?? helper.flatMap(namesIn).some((each) => NAMING_FUNCTION.test(each));
    this.#isNamingHelper.set(helper, isNaming);
    return isNaming;
  }

  #collectValues(values: Datum[], origin: FormOrigin): void {
    for (const value of values) {
      const head = headOf(value) ?? "";
      if (isStandardForm(head)) this.collect(value, origin);
      else if (this.#isCall(head)) this.#collectValues(itemsOf(value), origin);
    }
  }

  #collectWithMacros([macros, ...body]: Datum[], origin: FormOrigin): void {
    const { own } = this.#declarations;
    const keys = itemsOf(macros).map((macro) => {
      const key = `macro ${headOf(macro)}`;
      const outer = own.get(key);
      own.set(key, itemsOf(macro).slice(1));
      return { key, outer };
    });
    for (const form of body) this.collect(form, origin);
    for (const { key, outer } of keys) {
      if (outer) own.set(key, outer);
      else own.delete(key);
    }
  }

  #collectGuarded([test, ...body]: Datum[], origin: FormOrigin): void {
    if (!test) return;
    this.collect(test, origin);
    const conditions = [...new Set([...origin.conditions, ...namesIn(test)])].slice(0, MOST_CONDITIONS);
    for (const each of body) this.collect(each, { ...origin, conditions });
  }

  #unroll(head: string, form: Datum, origin: FormOrigin): void {
    if (!namesIn(form).some((name) => this.#isNaming(name) || isLoadTimeCall(name))) return;
    const calls = origin.depth < DEEPEST_EXPANSION ? namingCallsOf(form, this.#filling) : UNKNOWN;
    const { forms, names } = this.#collectExpansion(calls, origin);
    if (forms + names > 0) this.#omit("computed", head, origin);
  }

  #declare(form: Datum): void {
    const head = headOf(form) ?? "";
    const rest = itemsOf(form).slice(2);
    const { own, helpers, isPackage } = this.#declarations;
    const name = nameOf(itemsOf(form)[1]);
    if (/^(cl-)?def(un|subst)$/.test(head)) helpers.set(`function ${name}`, rest);
    else if (/^def(const|var|custom)$/.test(head) && rest[0]) {
      if (isPackage && !isNil(rest[0])) helpers.set(`variable ${name}`, []);
      const value = rest[0].type === "string" ? rest[0] : quotedIn(rest[0]);
      // A variable's table is there to be read when the file loads. Any other value may have been set beforehand.
      const isConstant = head === "defconst" || (head === "defvar" && itemsOf(value).length > 0);
      if (value && isConstant) helpers.set(`constant ${name}`, [value]);
    } else if (/^(cl-)?defmacro\*?$/.test(head)) {
      // Any macro of a package may define something by way of another, or of a helper.
      if (rest.slice(1).some(mayDefine)) own.set(`macro ${name}`, rest);
      else if (isPackage) own.set(`other macro ${name}`, rest);
    }
  }

  /** Returns whether the call was one of a macro that may define something. */
  #expand(head: string, operands: Datum[], origin: FormOrigin): boolean {
    const defining = this.#declarations.find(`macro ${head}`);
    const macro = defining ?? (this.#declarations.isPackage && this.#declarations.macro(head));
    if (!macro) return false;
    const filling = defining ? this.#filling : { ...this.#filling, budget: this.#filling.unrollingBudget };
    const expansion = origin.depth < DEEPEST_EXPANSION ? expansionOf(macro, operands, filling) : undefined;
    if (!expansion) {
      this.#omit(defining ? "too-large" : "computed", head, origin);
      return true;
    }
    const first = this.forms.length;
    const unknown = this.#collectExpansion(expansion.form, origin);
    if (unknown.forms + unknown.names === 0) return true;

    const defined = () => new Set(this.forms.slice(first).flatMap(definedNamesOf));
    const drafts = expansion.drafts.filter((draft) => spendOn(draft, filling.unrollingBudget)).flatMap(formsInDraft);
    const declared = declaredDefinition(macro, operands);
    if (declared && !defined().has(declared.name)) this.#collectDeclared(declared, drafts, origin);
    const names = defined();
    const isMissing = (draft: Datum) => this.#isDefiner(draft) && !names.has(subjectOf(draft) ?? "");
    const isUnread = drafts.some(isMissing) || (names.size === 0 && seemsToDefine(head));
    if ((unknown.names > 0 || isUnread) && !isDefiningForm(head)) this.#omit("computed", head, origin);
    return true;
  }

  /** Returns how much of it was unknown. */
  #collectExpansion(form: Datum, origin: FormOrigin) {
    const outer = this.#unknown;
    const unknown = { forms: 0, names: 0 };
    this.#unknown = unknown;
    this.collect(form, { ...origin, depth: origin.depth + 1 });
    this.#unknown = outer;
    return unknown;
  }

  #isDefiner(form: Datum): boolean {
    const head = headOf(form) ?? "";
    return isDefiningForm(head) ? DEFINING_WORD.test(head) : this.#declarations.find(`macro ${head}`) !== undefined;
  }

  /** The macro says that it defines the name. Its templates say as what, unless they disagree. */
  #collectDeclared(declared: DeclaredDefinition, drafts: Datum[], origin: FormOrigin): void {
    const own = drafts.filter((draft) => subjectOf(draft) === declared.name && this.#isDefiner(draft));
    if (new Set(own.map(headOf)).size !== 1) return;
    const likeliest = own.reduce((a, b) => eitherOf(a, b, this.#filling.unrollingBudget));
    const head = headOf(likeliest) ?? "";
    this.#collectExpansion(call(head, ...completed(head, itemsOf(likeliest).slice(1), declared)), origin);
  }

  #expandWithin(forms: Datum[], origin: FormOrigin): void {
    for (const form of forms) {
      const head = headOf(form);
      if (!head || head === "lambda" || head === "quote" || head === "function") continue;
      if (head === "easy-menu-define" || this.#declarations.own.has(`macro ${head}`)) this.collect(form, origin);
      else this.#expandWithin(itemsOf(form), origin);
    }
  }

  /** Puts the slots of the structure that one includes before its own. One that it describes anew is replaced. */
  #inherit([head, ...body]: Datum[]): Datum[] {
    if (!head) return [];
    const [, parent, ...changed] = formAmong(itemsOf(head), ":include");
    const slotName = (slot: Datum) => nameOf(slot) ?? headOf(slot);
    const changes = new Map(changed.map((slot) => [slotName(slot), slot]));
    const included = (parent && this.#declarations.find(`structure ${nameOf(parent)}`)) || [];
    const inherited = included.map((slot) => changes.get(slotName(slot)) ?? slot);
    const slots = [...inherited, ...body.filter(({ type }) => type !== "string")].slice(0, MOST_SLOTS);
    this.#declarations.own.set(`structure ${nameOf(head) ?? headOf(head)}`, slots);
    return [head, ...body.filter(({ type }) => type === "string"), ...slots];
  }
}
