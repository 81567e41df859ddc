/** Tells whether a quoted argument names a function or a variable, from the function that it is passed to. */

import type { LispNamespace } from "../lisp/namespace.ts";
import { wordMap, wordSet } from "../lisp/word-set.ts";

/** For functions whose parameter names do not tell. Each letter is one argument: `f` a function, `v` a variable. */
const ARGUMENT_NAMESPACES: [string, string][] = [
  ["f", "funcall apply fboundp symbol-function indirect-function functionp commandp subrp macrop special-form-p"],
  ["f", "mapcar mapc mapcan mapconcat maphash call-interactively documentation interactive-form func-arity"],
  ["f", "byte-compile disassemble where-is-internal command-remapping function-get function-put describe-function"],
  ["ff", "advice-remove substitute-key-definition make-obsolete"],
  ["f-f", "advice-add"],
  ["-f", "defalias fset global-set-key local-set-key keymap-global-set keymap-local-set sort"],
  ["-f", "define-obsolete-function-alias set-process-filter set-process-sentinel"],
  ["--f", "define-key keymap-set define-key-after keymap-set-after"],
  ["vf", "add-hook remove-hook"],
  ["v", "set boundp symbol-value default-value default-boundp set-default make-local-variable kill-local-variable"],
  ["v", "make-variable-buffer-local local-variable-p local-variable-if-set-p buffer-local-value add-to-list"],
  ["v", "add-to-ordered-list add-to-history documentation-property special-variable-p describe-variable"],
  ["v", "customize-set-variable run-hook-with-args run-hook-with-args-until-success"],
  ["vf", "add-variable-watcher"],
  ["-v", "defvaralias define-obsolete-variable-alias"],
  ["vvvvvv", "run-hooks run-mode-hooks"],
];

const NAMESPACES: Record<string, LispNamespace> = { f: "function", v: "variable" };
const LETTERS_BY_CALLEE = wordMap(ARGUMENT_NAMESPACES.map(([letters, names]) => [names, letters]));
const ASSIGNERS = wordSet("setq setq-local setq-default setopt setf");

const FUNCTION_PARAMETER = /(?:^|-)(?:function|func|fun|fn|predicate|pred|testfn|comparator|command)$/;
const VARIABLE_PARAMETER = /(?:^|-)(?:variable|var|hook)$/;
const FUNCTION_KEYWORD = /^:(?:test|test-not|key|lessp|set|get|initialize|safe|filter|sentinel|.*-function)$/;

export interface Argument {
  callee: string;
  index: number;
  /** What the callee's definition names this argument. */
  parameter: string | undefined;
  /** The symbol before it in the call. */
  after: string | undefined;
}

export function namespaceOfQuoted({ callee, index, parameter = "", after = "" }: Argument): LispNamespace | undefined {
  if (FUNCTION_KEYWORD.test(after)) return "function";
  if (ASSIGNERS.has(callee)) return after.endsWith("-function") ? "function" : undefined;
  const letters = LETTERS_BY_CALLEE.get(callee);
  if (letters) return NAMESPACES[letters.charAt(index)];
  if (after.startsWith(":")) return undefined;
  if (FUNCTION_PARAMETER.test(parameter)) return "function";
  return VARIABLE_PARAMETER.test(parameter) ? "variable" : undefined;
}
