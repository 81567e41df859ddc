/**
 * TextMate grammars that colour what Emacs's own Lisp mode does. Shiki's grammar spends most of its time
 * on a list of every name in Emacs, and colours `list` or `length` even where they are parameters.
 */

import type { LanguageRegistration } from "shiki/core";

const CONSTITUENT = String.raw`(?:\\.|[^\s()\[\]"';\x60,])`;
const SYMBOL = `${CONSTITUENT}+`;
const END = `(?!${CONSTITUENT})`;

const oneOf = (patterns: string) => `(?:${patterns.trim().split(/\s+/).join("|")})`;

const FUNCTION_DEFINER = oneOf(`
  (?:cl-|iter-)?def(?:un|macro|subst|generic|method) defadvice ert-deftest pcase-defmacro
  define-(?:advice|inline|skeleton|[a-z-]+-mode) transient-define-(?:prefix|suffix|infix|argument)`);
const VARIABLE_DEFINER = oneOf("defvar(?:-local|-keymap)? defconst defcustom defface");
const TYPE_DEFINER = oneOf("defgroup deftheme defclass cl-def(?:struct|type) oclosure-define");
const SPECIAL_FORM = oneOf(String.raw`
  and or if cond when unless while catch throw quote function lambda interactive declare(?:-function)? prog[12n]
  d?let\*? letrec let-alist named-let (?:if|when|and|while)-let\*? setq(?:-default|-local)? setf setopt push pop
  dolist dotimes do(?:list|times)-with-progress-reporter condition-case(?:-unless-debug)? unwind-protect
  handler-bind ignore-errors? (?:with|without)-[a-z-]+ save-(?:excursion|restriction|current-buffer|match-data)
  save-(?:selected-window|window-excursion|mark-and-excursion) eval-(?:when|and)-compile track-mouse
  pcase(?:-let\*?|-dolist|-setq|-lambda|-exhaustive)? rx(?:-let|-let-eval|-define)? seq-(?:let|doseq|setq)
  thread-(?:first|last) thunk-let\*? iter-(?:lambda|yield|do) atomic-change-group while-no-input
  combine-(?:after-)?change-calls defalias defvaralias require provide use-package should(?:-not|-error)?
  cl-(?:loop|do\*?|dolist|dotimes|block|return(?:-from)?|e?case|e?typecase|flet\*?|labels|letf\*?|macrolet)
  cl-(?:symbol-macrolet|destructuring-bind|multiple-value-bind|incf|decf|pushnew|psetq|psetf|eval-when|progv)
  -let\*? -lambda --?(?:if|when)-let\*?`);

const definition = (definer: string, scope: string) => ({
  match: String.raw`\((${definer})${END}(?:[ \t]+(${SYMBOL}))?`,
  captures: { 1: { name: "keyword" }, 2: { name: scope } },
});

export const lispGrammar: LanguageRegistration = {
  name: "elisp",
  scopeName: "source.elisp",
  repository: {},
  patterns: [
    { match: ";.*", name: "comment" },
    { begin: '"', end: '"', name: "string", patterns: [{ match: String.raw`\\.` }] },
    { match: String.raw`\?(?:\\[ACHMSs]-|\\\^)*\\?.${CONSTITUENT}*`, name: "constant.character" },
    { match: "#<[^>]*>+" },
    // The first element of a quoted list is no keyword.
    { match: String.raw`'\((?!lambda\b)` },
    definition(FUNCTION_DEFINER, "entity.name.function"),
    definition(VARIABLE_DEFINER, "entity.name.variable"),
    definition(TYPE_DEFINER, "entity.name.type"),
    { match: String.raw`\((${SPECIAL_FORM})${END}`, captures: { 1: { name: "keyword" } } },
    { match: `:${SYMBOL}`, name: "support.constant" },
    { match: `&[a-z-]+${END}`, name: "storage.type" },
    // Passing over whole symbols keeps the rules above from matching inside one.
    { match: SYMBOL },
  ],
};

/** For another dialect, in which it colours the same kinds of thing. */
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
