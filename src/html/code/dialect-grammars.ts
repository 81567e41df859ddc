/** Grammars for Scheme and Common Lisp, which colour the same kinds of thing as the one for Emacs Lisp. */

import type { LanguageRegistration } from "shiki/core";
import { definition, END, oneOf, SYMBOL } from "./lisp-grammar.ts";

function grammarOf(name: string, specialForms: string, rules: LanguageRegistration["patterns"]): LanguageRegistration {
  return {
    name,
    scopeName: `source.${name}`,
    repository: {},
    patterns: [
      { match: ";.*", name: "comment" },
      { begin: String.raw`#\|`, end: String.raw`\|#`, name: "comment" },
      { begin: '"', end: '"', name: "string", patterns: [{ match: String.raw`\\.` }] },
      { match: String.raw`#\\.[\w-]*`, name: "constant.character" },
      { match: String.raw`'\((?!lambda\b)` },
      ...rules,
      { match: String.raw`(?i)\((${oneOf(specialForms)})${END}`, captures: { 1: { name: "keyword" } } },
      { match: `#?:${SYMBOL}`, name: "support.constant" },
      { match: SYMBOL },
    ],
  };
}

export const schemeGrammar = grammarOf(
  "scheme",
  String.raw`
    and or if cond case when unless else begin do lambda\*? case-lambda\*? set! quote quasiquote delay guard receive
    (?:and-|match-)?let(?:rec)?\*?(?:-values|-syntax)? parameterize match(?:-lambda\*?)? syntax-(?:rules|case)
    with-syntax define(?:-[a-z-]+)? use-modules import export library`,
  [
    {
      match: String.raw`\((define\*?(?:-(?:public|inlinable|method|macro|syntax-rule))?)[ \t]+\(+(${SYMBOL})`,
      captures: { 1: { name: "keyword" }, 2: { name: "entity.name.function" } },
    },
    definition("define-(?:syntax|generic)", "entity.name.function"),
    definition("define(?:-public)?", "entity.name.variable"),
    definition("define-(?:record-type|class)", "entity.name.type"),
    { match: `#(?:t|f|true|false)${END}`, name: "constant.language" },
  ],
);

export const commonLispGrammar = grammarOf(
  "common-lisp",
  String.raw`
    and or if cond [ce]?(?:type)?case when unless block return(?:-from)? catch throw tagbody go quote function lambda
    let\*? flet labels (?:symbol-)?macrolet prog[12nv] loop do\*? dolist dotimes p?set[qf] push(?:new)? pop incf decf
    declare declaim the eval-when unwind-protect ignore-errors (?:handler|restart)-(?:case|bind) with-[a-z-]+
    destructuring-bind multiple-value-(?:bind|call|setq|prog1) in-package`,
  [
    definition("(?i:def(?:un|macro|generic|method|setf)|define-(?:compiler|modify)-macro)", "entity.name.function"),
    definition("(?i:def(?:var|parameter|constant))", "entity.name.variable"),
    definition("(?i:def(?:class|struct|type|package)|define-condition)", "entity.name.type"),
    { match: `&[a-zA-Z-]+${END}`, name: "storage.type" },
  ],
);
