import { words } from "./words.ts";

/** Names that stand as often for a type, a property, a keyword or a plain symbol as for their definition. */
const DATA_WORDS = words(`
  alist always atom backtrace beep bool boolean character choice clone color const debug debugger default directory
  documentation error exp features file float function ignore integer key labels last lazy length log mark max
  message min mod newline null number obarray other plist point radio random record regexp remove repeat reverse
  sexp sha1 md5 signal string symbol undefined values variable vector warn yank
  syntax-table keymap-prompt keyboard-quit line-spacing line-prefix wrap-prefix hash-table bool-vector char-table
  buffer-list buffer-predicate cursor-type delete-frame iconify-frame make-frame-visible select-window
  yank-handler user-error file-error frame-title window-system left-margin`);

export function isDataWord(name: string): boolean {
  return DATA_WORDS.has(name);
}

/** Without a hyphen, a name is likely to be reused: `list` is a function, a type, and everyone's parameter. */
export function isShort(name: string): boolean {
  return !/\w[-_]+\w/.test(name);
}
