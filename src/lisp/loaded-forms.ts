/**
 * The calls that loading a file makes: its top-level forms, those inside `progn`, `when` and their kin, and those that
 * its own defining macros and its loops over constant lists stand for.
 */

import { formsWithCookies } from "./autoload-cookies.ts";
import { type Datum, headOf, isClosed, itemsOf, nameOf, namesIn } from "./datum.ts";
import type { Declarations } from "./declarations.ts";
import { isDefiningForm, isStandardForm } from "./defining-forms.ts";
import type { ReadResult } from "./reader.ts";
import { callsOfLoop, expansionOf } from "./templates.ts";
import { holdsInNewEmacs } from "./version-tests.ts";
import { wordSet } from "./word-set.ts";

/** Forms whose operands run when the file loads. `eval-when-compile` is not one. */
export const SEQUENCES = wordSet(
  `progn prog1 prog2 let let* pcase-let pcase-let* let-when-compile eval-and-compile eval-when cl-eval-when with-no-warnings with-suppressed-warnings
   condition-case ignore-errors unwind-protect`,
);
const CONDITIONALS = wordSet("if when unless and or static-if");
/** Forms in whose operands a macro may define a command, as it does for a menu's item. */
const WITH_VALUES = /^(defvar|defconst|(bindings--)?define-key)$/;
const DEFINING_WORD = /(^|-)def(?!ault)|^fset$/;

// These bounds keep the work in proportion to the size of a file, whatever it holds.
const MOST_CONDITIONS = 200;
const MOST_SLOTS = 200;
const DEEPEST_EXPANSION = 5;
/** The most data that filling in templates may read and make in one file.  */
const EXPANSION_BUDGET = 1_000_000;

interface FormContext {
  cookie: boolean;
  /** The symbols in the tests that decide whether the form runs. */
  conditions: string[];
  /** Where the form is in the file, or the macro call that stands for it. */
  start: number;
  /** How many expansions it is inside. */
  depth: number;
}

export interface LoadedForm extends FormContext {
  head: string;
  operands: Datum[];
}

/** `onTooLarge` is told of each macro call that is too large or too deep to be filled in. */
export function loadedForms(
  source: string,
  read: ReadResult,
  declarations: Declarations,
  onTooLarge: (position: number) => void = () => {},
): LoadedForm[] {
  const loader = new Loader(declarations, onTooLarge);
  for (const { datum, cookie } of formsWithCookies(source, read)) {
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

class Loader {
  readonly forms: LoadedForm[] = [];
  readonly #declarations: Declarations;
  readonly #budget = { left: EXPANSION_BUDGET };
  readonly #onTooLarge: (position: number) => void;

  constructor(declarations: Declarations, onTooLarge: (position: number) => void) {
    this.#onTooLarge = onTooLarge;
    this.#declarations = declarations;
  }

  collect(form: Datum, outer: FormContext): void {
    const head = headOf(form);
    if (!head) return;
    const context = outer.depth > 0 || outer.start === form.start ? outer : { ...outer, start: form.start };
    const operands = itemsOf(form).slice(1);
    if (SEQUENCES.has(head)) for (const operand of operands) this.collect(operand, context);
    else if (CONDITIONALS.has(head)) this.#collectGuarded(liveOperands(head, operands), context);
    else if (head === "cond") for (const clause of operands) this.#collectGuarded(itemsOf(clause), context);
    else if (head === "dolist") this.#unroll(operands, context);
    else if (head === "eval-when-compile") for (const operand of operands) this.#declareMacro(operand);
    else if (isStandardForm(head) || !this.#expand(head, operands, context) || isDefiningForm(head)) {
      this.#declareMacro(form);
      this.forms.push({ head, operands: head.endsWith("defstruct") ? this.#inherit(operands) : operands, ...context });
      if (head === "defalias" && operands[1]) this.collect(operands[1], context);
      else if (WITH_VALUES.test(head)) this.#expandWithin(operands, { ...context, cookie: false });
    }
  }

  #collectGuarded([test, ...body]: Datum[], context: FormContext): void {
    if (!test) return;
    this.collect(test, context);
    const conditions = [...new Set([...context.conditions, ...namesIn(test)])].slice(0, MOST_CONDITIONS);
    for (const each of body) this.collect(each, { ...context, conditions });
  }

  #unroll(operands: Datum[], context: FormContext): void {
    for (const call of callsOfLoop(operands, this.#budget))
      this.collect(call, { ...context, depth: context.depth + 1 });
  }

  #declareMacro(form: Datum): void {
    if (!/^(cl-)?defmacro\*?$/.test(headOf(form) ?? "")) return;
    const [, name, ...macro] = itemsOf(form);
    if (macro.slice(1).some(mayDefine)) this.#declarations.own.set(`macro ${nameOf(name)}`, macro);
  }

  /** Returns whether the call was one of a defining macro. */
  #expand(head: string, operands: Datum[], context: FormContext): boolean {
    const macro = this.#declarations.find(`macro ${head}`);
    if (!macro) return false;
    const expansion = context.depth < DEEPEST_EXPANSION ? expansionOf(macro, operands, this.#budget) : undefined;
    if (expansion) this.collect(expansion, { ...context, depth: context.depth + 1 });
    else this.#onTooLarge(context.start);
    return true;
  }

  #expandWithin(forms: Datum[], context: FormContext): void {
    for (const form of forms) {
      const head = headOf(form);
      if (!head || head === "lambda" || head === "quote" || head === "function") continue;
      if (head === "easy-menu-define" || this.#declarations.own.has(`macro ${head}`)) this.collect(form, context);
      else this.#expandWithin(itemsOf(form), context);
    }
  }

  /** Puts the slots of the structure that one includes before its own. One that it describes anew is replaced. */
  #inherit([head, ...body]: Datum[]): Datum[] {
    if (!head) return [];
    const [, parent, ...changed] = itemsOf(itemsOf(head).find((option) => headOf(option) === ":include"));
    const slotName = (slot: Datum) => nameOf(slot) ?? headOf(slot);
    const changes = new Map(changed.map((slot) => [slotName(slot), slot]));
    const included = (parent && this.#declarations.find(`structure ${nameOf(parent)}`)) || [];
    const inherited = included.map((slot) => changes.get(slotName(slot)) ?? slot);
    const slots = [...inherited, ...body.filter(({ type }) => type !== "string")].slice(0, MOST_SLOTS);
    this.#declarations.own.set(`structure ${nameOf(head) ?? headOf(head)}`, slots);
    return [head, ...body.filter(({ type }) => type === "string"), ...slots];
  }
}
