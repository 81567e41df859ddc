/** The dialects of Lisp that an author's manual may be about, and the forms that tell them apart. */

export const DIALECTS = ["elisp", "scheme", "common-lisp"] as const;
export type LispDialect = (typeof DIALECTS)[number];

export function isDialect(language: string | undefined): language is LispDialect {
  return DIALECTS.includes(language as LispDialect);
}

/** The dialect of a definition, if it is in Lisp at all. One in Emacs Lisp states no language. */
export function dialectOf({ language = "elisp" }: { language?: string | undefined }): LispDialect | undefined {
  return isDialect(language) ? language : undefined;
}

/** The dialect of a manual's Lisp, where an example shows none of its own. */
export function usualDialectOf({ codeLanguage }: { codeLanguage: string }): LispDialect {
  return isDialect(codeLanguage) ? codeLanguage : "elisp";
}

const callOf = (names: string) => String.raw`\((?:${names.trim().split(/\s+/).join("|")})(?=[\s)])`;
const anyOf = (...patterns: string[]) => new RegExp(patterns.join("|"), "i");

/** The first that matches decides. */
const SIGNS: [RegExp, LispDialect[]][] = [
  [
    anyOf(
      callOf(`
        defcustom defface defgroup defconst defvar-(?:local|keymap) interactive setq-(?:default|local) setopt kbd
        add-to-list (?:with-)?eval-after-load (?:keymap-)?global-set(?:-key)? define-(?:minor|derived)-mode
        with-current-buffer custom-set-(?:variables|faces) package-install cl-(?:defun|loop|defmethod|defstruct)`),
      String.raw`\((?:add-hook|autoload) '|\(use-package [a-z]`,
    ),
    ["elisp"],
  ],
  [
    anyOf(
      callOf(String.raw`
        define\*? define-(?:syntax|syntax-rule|module|public|record-type|values|library) use-modules set! set-c[ad]r!
        lambda\* let\*?-values case-lambda syntax-rules call/cc call-with-(?:values|current-continuation)
        (?:null|pair|eqv?)\?`),
      String.raw`(?<![^\s(])#(?:t|f|true|false)(?![^\s)])`,
    ),
    ["scheme"],
  ],
  [
    anyOf(
      callOf(String.raw`
        defpackage in-package defparameter defconstant defsystem define-condition handler-case restart-case
        with-open-file declaim (?:asdf|uiop|ql|cl|sb-[a-z]+)::?[^\s()]+`),
      String.raw`\(format (?:t|nil)\s|(?<![^\s(])#(?:p"|[+-][a-z(])`,
    ),
    ["common-lisp"],
  ],
  [anyOf(callOf("defun defvar setq setf progn funcall mapcar"), String.raw`\(require '`), ["elisp", "common-lisp"]],
];
const STRING_OR_COMMENT = /\\.|"(?:[^"\\]|\\[\s\S])*"|;.*/g;

/** The dialects that have the forms which `code` uses. */
export function dialectsFitting(code: string): readonly LispDialect[] {
  const forms = code.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? '""' : " "));
  return SIGNS.find(([pattern]) => pattern.test(forms))?.[1] ?? DIALECTS;
}
