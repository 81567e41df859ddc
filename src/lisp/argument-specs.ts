/** What the arguments of macros and special forms are, in the manner of Edebug's specifications. */

import { wordMap } from "./word-set.ts";

export type ArgumentRole =
  /** Evaluated. */
  | "form"
  /** Not evaluated, and no name in it means a definition. */
  | "data"
  /** Perhaps evaluated: only unmistakable calls count. */
  | "unknown"
  /** An unquoted name, or a form. */
  | "function"
  /** The name that the form defines. */
  | "newFunction"
  | "newVariable"
  /** A symbol or a list, whose every symbol is bound. */
  | "parameters"
  /** `(var form…)`, where `var` may be a destructuring pattern. */
  | "binding"
  | "bindings"
  /** Like `bindings`, but a lone `(form)` is a test. */
  | "conditions"
  /** `((place form)…)`. */
  | "places"
  /** `((name parameters form…)…)`. */
  | "functions"
  /** `(form…)`. */
  | "forms"
  /** `(data form…)`. */
  | "case"
  /** `(case…)`. */
  | "cases"
  /** `(pattern form…)`. */
  | "match"
  | "pattern"
  | "rx";

/** One role for each argument. The roles after `*` repeat. Without a `*`, the remaining arguments are forms. */
const SPECS: [roles: string, names: string][] = [
  ["* data", "declare declare-function cl-declare cl-declaim def-edebug-spec rx-define defface defgroup deftheme"],
  ["* data", "cl-defstruct defstruct defclass oclosure-define defimage define-icon bindat-type provide-theme"],
  ["* data", "peg peg-parse define-peg-rule define-peg-ruleset define-short-documentation-group"],
  ["* rx", "rx"],
  ["* form", "and or if when unless while catch progn prog1 prog2 unwind-protect push pop cl-incf cl-decf cl-pushnew"],
  ["* form", "setq setq-default setq-local setopt setf cl-psetq cl-psetf"],
  ["form * data", "interactive"],
  ["function", "function cl-function cl-callf cl-callf2 compat-call compat-function"],
  ["parameters", "lambda -lambda pcase-lambda iter-lambda cl-with-gensyms cl-once-only inline-letevals gv-letplace"],
  ["parameters", "cl-destructuring-bind destructuring-bind cl-multiple-value-bind multiple-value-bind seq-let"],
  ["parameters", "with-slots"],
  ["newFunction parameters", "defun defmacro defsubst define-inline iter-defun cl-defun cl-defmacro cl-defsubst"],
  ["newFunction parameters", "cl-iter-defun cl-defgeneric defun* defmacro*"],
  ["newFunction parameters * unknown", "transient-define-prefix transient-define-suffix transient-define-infix"],
  ["data parameters", "ert-deftest pcase-defmacro cl-deftype bindat-defmacro oclosure-lambda"],
  ["function parameters", "define-advice defadvice gv-define-setter cl-define-compiler-macro define-setf-method"],
  ["newVariable", "defvar defvar-local defconst defcustom defvar-keymap define-multisession-variable"],
  ["newFunction", "define-minor-mode define-globalized-minor-mode define-generic-mode define-skeleton"],
  ["newFunction function", "define-derived-mode"],
  ["bindings", "let let* letrec dlet lexical-let lexical-let* thunk-let thunk-let* cl-symbol-macrolet"],
  ["bindings", "pcase-let pcase-let* -let -let* -when-let* -if-let*"],
  ["conditions", "if-let if-let* when-let when-let* and-let* while-let"],
  ["newFunction bindings", "named-let"],
  ["bindings forms", "cl-do cl-do* do do*"],
  ["binding", "dolist dotimes cl-dolist cl-dotimes seq-doseq iter-do pcase-dolist cl-do-symbols cl-do-all-symbols"],
  ["binding", "dolist-with-progress-reporter dotimes-with-progress-reporter -when-let -if-let"],
  ["places", "cl-letf cl-letf* letf letf*"],
  ["functions", "cl-flet cl-flet* cl-labels cl-macrolet flet labels macrolet"],
  ["* forms", "cond"],
  ["forms", "with-timeout with-delayed-message"],
  ["form * case", "cl-case cl-ecase cl-typecase cl-etypecase case ecase typecase"],
  ["parameters form * case", "condition-case condition-case-unless-debug"],
  ["cases", "handler-bind with-environment-variables"],
  ["form * match", "pcase pcase-exhaustive"],
  ["* pattern form", "pcase-setq"],
  ["* parameters form", "seq-setq -setq"],
  ["data", "cl-block cl-return-from cl-the cl-eval-when ignore-error with-suppressed-warnings with-peg-rules"],
  ["data", "rx-let easy-menu-define"],
  ["form data", "oref oset oref-default oset-default cl-check-type"],
  ["form parameters", "-as->"],
  ["form * function", "-> ->> -some-> -some->> -doto thread-first thread-last"],
];

export interface ArgumentSpec {
  leading: ArgumentRole[];
  repeated: ArgumentRole[];
}

function specOf(roles: string): ArgumentSpec {
  const [leading = "", repeated = "form"] = roles.split("*");
  const rolesIn = (part: string) => (part.match(/\w+/g) ?? []) as ArgumentRole[];
  return { leading: rolesIn(leading), repeated: rolesIn(repeated) };
}

const SPEC_BY_NAME = wordMap(SPECS.map(([roles, names]) => [names, specOf(roles)]));

export function knownSpec(name: string): ArgumentSpec | undefined {
  return SPEC_BY_NAME.get(name);
}

const PARAMETER_ROLES: [RegExp, ArgumentRole][] = [
  [/^(?:args|arglist|arguments|lambda-list|vars?|spec|varlist|bindings|pattern)$|^\((?!&rest)/, "parameters"],
  [/(?:body|forms?|conditions?|value|place|pairs|symbol|listname|element|buffer(?:-or-name)?|window|frame)$/, "form"],
];

/** Guesses the spec of another macro from the parameters that its manual gives it. */
export function specFromParameters(parameters: string[]): ArgumentSpec {
  const roles = parameters.map((name) => PARAMETER_ROLES.find(([pattern]) => pattern.test(name))?.[1] ?? "unknown");
  return { leading: roles, repeated: [roles.at(-1) === "form" ? "form" : "unknown"] };
}

export function roleAt({ leading, repeated }: ArgumentSpec, index: number): ArgumentRole {
  return leading[index] ?? repeated[(index - leading.length) % repeated.length] ?? "form";
}
