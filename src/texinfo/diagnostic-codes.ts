/**
 * One name for each kind of fault. Programs match these, so they stay the same when a message is reworded.
 * docs/texinfo.md says what each means.
 */
export const DIAGNOSTIC_CODES = [
  // Files
  "unreadable-file",
  "empty-file",
  "binary-file",
  "not-texinfo",
  "unsupported-encoding",
  "invalid-utf8",
  "missing-include",
  "forbidden-include",
  "include-cycle",

  // Macros and values
  "unset-flag",
  "recursive-macro",
  "unknown-macro-parameter",

  // Syntax
  "unknown-command",
  "misplaced-command",
  "redefined-command",
  "missing-argument",
  "invalid-argument",
  "missing-braces",
  "unclosed-block",
  "unclosed-brace",
  "stray-end",
  "stray-brace",
  "stray-itemx",
  "too-many-columns",
  "errormsg",

  // Lisp
  "unbalanced-lisp",
  "unread-definition",

  // Nodes, references and indices
  "duplicate-target",
  "broken-pointer",
  "missing-node",
  "missing-external-node",
  "unknown-manual",
  "bad-htmlxref",
  "unknown-index",
  "index-merge-cycle",

  // Pages
  "missing-image",
  "remote-image",
  "unsafe-url",
  "unsafe-html",

  // Limits
  "file-too-large",
  "nesting-too-deep",
  "expansion-too-deep",
  "expansion-too-large",
  "title-too-long",
  "too-many-indices",
  "too-many-printings",
  "too-many-faults",
  "image-too-large",
  "html-too-large",

  // Lispref's own examples
  "bad-example",
] as const;

export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number];
