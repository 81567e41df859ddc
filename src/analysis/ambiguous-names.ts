/** Tells which names are likely to mean something other than the function or variable of that name. */

import { wordSet } from "../lisp/word-set.ts";

const OFTEN_DATA = wordSet(`
  always atom backtrace beep clone debug debugger documentation error features float function ignore labels last
  length list log mark max md5 message min newline null obarray point random record remove reverse sha1 signal
  string undefined values vector warn yank
  + - * / % < = > <= >=
  bool-vector buffer-list cursor-type delete-frame iconify-frame left-margin line-prefix line-spacing
  make-frame-visible syntax-table user-error window-system wrap-prefix`);

/** Whether a name means a type, a property, an event or a plain symbol at least as often as it means its definition. */
export function isOftenData(name: string): boolean {
  return OFTEN_DATA.has(name);
}

/** A name of one word is likely to be reused: `append` is a function, and a value of several options. */
export function isSingleWord(name: string): boolean {
  return !/\w[-_]+\w/.test(name);
}

const JARGON = new RegExp(
  `^(?:def(?!ault)[a-z]+|set[qf]|setopt|map(?:c|car|can|concat|hash)|(?:mem|ass|rass|del)q|r?assoc|c[ad]{1,4}r|eql?|equal|` +
    `prog[12n]|funcall|do(?:list|times)|pcase|lambda|let\\*?|kbd|(?:get|put|rem)hash|n(?:conc|reverse)|propertize)$`,
);

/** Whether a name of one word is Lisp's alone, and no English word or program's name. */
export function isLispJargon(name: string): boolean {
  return JARGON.test(name);
}

/** By convention, only variables have such names. */
export function isVariableByName(name: string): boolean {
  return /-(?:hook|functions|alist|keywords|map)$/.test(name);
}
