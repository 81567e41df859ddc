/** A docstring or a Commentary, with the structure that its author drew in plain text. */

export type DocInline =
  | { type: "text"; value: string }
  /** A parameter or another placeholder, in capitals as it was written. */
  | { type: "metavariable"; name: string }
  /** `isQuoted` is false for what only looks like Lisp: nil, a keyword, (KEY . VALUE). */
  | { type: "code"; children: DocInline[]; isQuoted: boolean }
  | { type: "emphasis"; value: string }
  /** `command` is set for `\[command]`. If nothing binds it, `keys` is "M-x command". */
  | { type: "keys"; keys: string; command?: string }
  /** `label` is as it was written: "(elisp)Lists". */
  | { type: "infoNode"; manual: string; node: string; label: string }
  | { type: "url"; address: string }
  | { type: "lineBreak" };

export type DocBlock =
  /** `isTight` where it follows the one before on a new line, with no blank line between them. */
  | { type: "paragraph"; children: DocInline[]; isTight: boolean }
  | { type: "heading"; children: DocInline[] }
  /** `mark` is "" for a bullet, and else as it was written: "1.", "(a)". */
  | { type: "list"; items: { mark: string; blocks: DocBlock[] }[] }
  | { type: "terms"; entries: { terms: DocInline[][]; blocks: DocBlock[] }[] }
  | { type: "table"; head: DocInline[][] | undefined; rows: DocInline[][][] }
  | { type: "indented"; blocks: DocBlock[] }
  | { type: "lisp"; code: string }
  /** Text whose layout is not understood, and so is kept. */
  | { type: "preformatted"; children: DocInline[] }
  /** `\{map}`. */
  | { type: "keymap"; name: string };

export function plainText(content: DocInline[]): string {
  let text = "";
  for (const inline of content) text += textOf(inline);
  return text;
}

function textOf(inline: DocInline): string {
  switch (inline.type) {
    case "text":
    case "emphasis":
      return inline.value;
    case "metavariable":
      return inline.name;
    case "code":
      return plainText(inline.children);
    case "keys":
      return inline.keys;
    case "infoNode":
      return inline.label;
    case "url":
      return inline.address;
    case "lineBreak":
      return " ";
  }
}
