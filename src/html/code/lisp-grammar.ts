/**
 * A TextMate grammar that colours what Emacs's own Lisp mode does. Shiki's grammar spends most of its time
 * on a list of every name in Emacs, and colours `list` or `length` even where they are parameters.
 */

import type { LanguageRegistration } from "shiki/core";

const CONSTITUENT = String.raw`(?:\\.|[^\s()\[\]"';\x60,])`;
export const SYMBOL = `${CONSTITUENT}+`;
export const END = `(?!${CONSTITUENT})`;

export const oneOf = (patterns: string) => `(?:${patterns.trim().split(/\s+/).join("|")})`;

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

export const definition = (definer: string, scope: string) => ({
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
