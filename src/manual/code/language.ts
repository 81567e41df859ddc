/** Tells what an example is written in. Texinfo rarely says. */

import type { Example } from "../../texinfo/tree.ts";
import { DIALECTS, dialectsFitting, isDialect, type LispDialect, usualDialectOf } from "./dialects.ts";
import { SENTINEL } from "./flatten.ts";
import type { Segment } from "./segments.ts";

const ALIASES = {
  elisp: ["elisp", "emacs-lisp", "emacslisp"],
  scheme: ["scheme", "scm", "guile", "racket"],
  "common-lisp": ["common-lisp", "commonlisp", "cl"],
  c: ["c"],
  diff: ["diff", "patch"],
  javascript: ["javascript", "js"],
  json: ["json"],
  make: ["make", "makefile"],
  python: ["python", "py"],
  shell: ["shell", "sh", "bash"],
  xml: ["xml", "html", "svg"],
};

export type Language = keyof typeof ALIASES;

/** What the source says of an example's language. */
export type DeclaredLanguage = Pick<Example, "command" | "language">;

const C_TYPE = String.raw`(?:void|int|char|bool|double|long|unsigned|struct \w+|enum \w+|\w+_t|Lisp_Object|emacs_\w+)`;
const C_PATTERNS = [
  /^[ \t]*#[ \t]*(?:include *[<"][\w/.-]+\.h[>"]|define +\w)/m,
  /^[ \t]*DEF(?:UN|SYM|VAR_\w+) \(/m,
  new RegExp(String.raw`^[ \t]*(?:(?:static|extern|const|typedef) )*${C_TYPE}\s+[(*]*[\w\ue000]+\)? ?[(=;,[]`, "m"),
  /^[ \t]*(?:\w+ = )?\w+->\w+ ?\(/m,
  /^[ \t]*(?:[\w>.-]+ = )?\w+ \(.*\);[ \t]*$/m,
];
const LISP_OPENING = /^\s*(?:;|['`]?\()/;
/** A list or a vector with something in it besides metavariables. */
const FORM = /^(?:(?:#s?|#?['`])?\(.*[\w+*/<=>-]|['`]?\[\s*[\w"?(].*\s.*\]$)/s;
/** Matches the notation of a syntax template, or a shell comment. */
const NOT_LISP = new RegExp(`::=|${SENTINEL.bracket}|\\S  +# `);

/** Any statement, which is enough in a manual about C. */
const C_STATEMENT = /^[ \t]*[\w*].*[(=].*;[ \t]*(?:\/[*/].*)?$/m;

/** "lisp" names no dialect, and so gives `undefined`. */
export function languageNamed(written: string): Language | undefined {
  const name = written.toLowerCase();
  return (Object.keys(ALIASES) as Language[]).find((language) => ALIASES[language].includes(name));
}

function dialectIn(text: string, codeLanguage: string | undefined): LispDialect {
  if (codeLanguage === undefined) return "elisp";
  const [usual, fitting] = [usualDialectOf({ codeLanguage }), dialectsFitting(text)];
  return fitting.includes(usual) ? usual : (fitting[0] ?? usual);
}

/**
 * `undefined` is plain text: a transcript, a buffer's contents, a template, a diagram.
 * @param codeLanguage what an author's manual is about. Without it, all Lisp that names no dialect is Emacs Lisp.
 */
export function languageOf(
  text: string,
  segments: Segment[],
  declared: DeclaredLanguage,
  codeLanguage?: string,
): Language | undefined {
  const isLisp = declared.language ? declared.language.toLowerCase() === "lisp" : declared.command === "lisp";
  if (isLisp) return dialectIn(text, codeLanguage);
  if (declared.language) return languageNamed(declared.language);
  const patterns = codeLanguage === "c" ? [...C_PATTERNS, C_STATEMENT] : C_PATTERNS;
  if (!LISP_OPENING.test(text) && patterns.some((pattern) => pattern.test(text))) return "c";
  if (NOT_LISP.test(text) || !readsAsLisp(text, segments)) return undefined;
  // In a manual about another language, parentheses alone do not make Lisp.
  const isData = codeLanguage && !isDialect(codeLanguage) && dialectsFitting(text).length === DIALECTS.length;
  return isData ? undefined : dialectIn(text, codeLanguage);
}

function readsAsLisp(text: string, segments: Segment[]): boolean {
  const ofKind = (...kinds: Segment["kind"][]) => segments.filter(({ kind }) => kinds.includes(kind));
  const size = (some: Segment[]) => some.reduce((sum, { start, end }) => sum + end - start, 0);
  const code = ofKind("code");
  const prose = ofKind("text");
  const hasForm = code.some(({ start, end }) => FORM.test(text.slice(start, end)));

  if (ofKind("value", "message").length > 0) return hasForm || code.length > prose.length;
  if (ofKind("expansion").length > 0) return hasForm;
  if (text.startsWith(";;;")) return true;
  if (prose.length > 0) return hasForm && ofKind("code", "text")[0]?.kind === "code" && size(code) > size(prose);
  if (hasForm || ofKind("comment").length > 0) return true;
  // A lone word could be anything, but these have Lisp's own syntax.
  return code.some(({ start, end }) => /^(?:".*"$|:[a-z]|\?\\?\w|#?'[\w-]+$)/s.test(text.slice(start, end)));
}
