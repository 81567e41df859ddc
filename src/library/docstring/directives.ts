/**
 * The backslash sequences that `substitute-command-keys` replaces.
 * Each becomes a sentinel, one private-use character, so that an escaped quote cannot be taken for markup later on.
 */

import type { DocInline } from "./tree.ts";

/** What the source binds in each keymap: a key for each command. */
export type Keymaps = ReadonlyMap<string, ReadonlyMap<string, string>>;

export type DocDirective = Extract<DocInline, { type: "text" | "keys" }> | { type: "keymap"; name: string };

const FIRST_SENTINEL = 0xe100;
const LAST_SENTINEL = 0xf8ff;
/** For use in a character class. */
export const SENTINELS = "\ue100-\uf8ff";
const ANY_SENTINEL = new RegExp(`[${SENTINELS}]`, "g");

const KEY = String.raw`(?:[ACHMSs]-)*(?:<[\w-]+>|NUL|RET|TAB|LFD|ESC|SPC|DEL|[^\s])`;
/** As `key-description` writes one. */
export const KEY_SEQUENCE = String.raw`M-x\s[^\s']+|${KEY}(?:\s${KEY}){0,9}?`;

/** After a backslash and a backquote, a click or a longer `M-x` is a key too. */
const MARKED_KEYS = String.raw`${KEY_SEQUENCE}|(?:\w+-)*mouse-\d|M-x\s[^']{1,80}`;

const NAME = String.raw`[^\s\][{}<>\\]+`;
/**
 * The quote in a regexp's \` or \', which neither opens nor closes a quotation. In `C-\' it does close one, so what
 * follows has to look like more of a regexp, or its end.
 */
const ANCHOR_QUOTE = String.raw`(?<=\\)(?:\x60(?=\S)|'(?=['’]|\\[)|])|(?<![\x60‘]\\|C-\\)'(?="))`;
/** What needs a sentinel in any text. */
const LITERAL = new RegExp(String.raw`${ANCHOR_QUOTE}|[\ue000-\uf8ff]`, "g");
const DIRECTIVE = new RegExp(
  String.raw`\\(?:=(?<escaped>[^]?)|\[(?<command>[^\s\]\\]+|[a-z][\w-]+ [\w-]+)\]|<(?<selected>${NAME})>|\{(?<listed>${NAME})\}` +
    String.raw`|\x60(?!\\'["'\\])(?<keys>${MARKED_KEYS})'|\+(?=[\x60‘]))|${LITERAL.source}`,
  "g",
);
const LISTED_KEYMAP = new RegExp(String.raw`\\\{(${NAME})\}`);
/** Escaping any other character changes nothing. */
const MARKUP_CHARACTER = /[`'‘’\ue000-\uf8ff]/;

/** Most texts have nothing to replace: they are printable ASCII without a backslash. */
const MAY_NEED_REPLACING = /[^\t\n -[\]-~]/;
const UNPRINTABLE = /(?![\t\n\f])[\p{Cc}\ufffe\uffff]/gu;

/** As Emacs displays a character that has no glyph: `^@`, `\200`. */
function displayed(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x80) return `^${String.fromCharCode(code ^ 0x40)}`;
  return code < 0x100 ? `\\${code.toString(8)}` : `\\u${code.toString(16)}`;
}

/** A text with sentinels for its directives. */
export class Directives {
  readonly text: string;
  readonly #directives: DocDirective[] = [];
  #sentinels: Map<string, string> | undefined;

  /** Without `keymaps` the text is a comment, in which a backslash means nothing. */
  constructor(source: string, keymaps: Keymaps | undefined) {
    this.text = source;
    if (!MAY_NEED_REPLACING.test(source)) return;
    const printable = source.toWellFormed().replace(UNPRINTABLE, displayed);
    this.text = keymaps
      ? this.#substitute(printable, keymaps)
      : printable.replace(LITERAL, (value) => this.#sentinelFor({ type: "text", value }));
  }

  get listsKeymap(): boolean {
    return this.#directives.some(({ type }) => type === "keymap");
  }

  at(sentinel: string): DocDirective | undefined {
    return this.#directives[sentinel.charCodeAt(0) - FIRST_SENTINEL];
  }

  /** A part of `text`, with plain text for each sentinel. */
  expand(part: string): string {
    if (this.#directives.length === 0) return part;
    return part.replace(ANY_SENTINEL, (sentinel) => textOf(this.at(sentinel) as DocDirective));
  }

  /** About how many columns a part of `text` took in the source, by which its author filled it. */
  sourceWidth(part: string): number {
    let width = part.length;
    if (this.#directives.length === 0) return width;
    for (const [sentinel] of part.matchAll(ANY_SENTINEL)) {
      const directive = this.at(sentinel) as DocDirective;
      width += 3 + (directive.type === "keys" ? (directive.command ?? directive.keys).length : 0);
    }
    return width;
  }

  #substitute(source: string, keymaps: Keymaps): string {
    // A mode's docstring is written to be read in that mode, where the keymap that it lists is active.
    let keymap = LISTED_KEYMAP.exec(source)?.[1] ?? "";
    return source.replace(DIRECTIVE, (whole, escaped, command, selected, listed, keys) => {
      if (escaped !== undefined)
        return MARKUP_CHARACTER.test(escaped) ? this.#sentinelFor({ type: "text", value: escaped }) : escaped;
      if (command) {
        const bound = keymaps.get(keymap)?.get(command) ?? keymaps.get("global-map")?.get(command);
        return this.#sentinelFor({ type: "keys", keys: bound ?? `M-x ${command}`, command });
      }
      if (listed) return this.#sentinelFor({ type: "keymap", name: listed });
      if (keys) return this.#sentinelFor({ type: "keys", keys: keys.replace(/\s/g, " ") });
      if (selected) keymap = selected;
      return whole.startsWith("\\") ? "" : this.#sentinelFor({ type: "text", value: whole });
    });
  }

  #sentinelFor(directive: DocDirective): string {
    const key = JSON.stringify(directive);
    this.#sentinels ??= new Map();
    let sentinel = this.#sentinels.get(key);
    if (sentinel) return sentinel;
    const code = FIRST_SENTINEL + this.#directives.length;
    if (code > LAST_SENTINEL) return textOf(directive).replace(/[\ue000-\uf8ff]/g, "\ufffd");
    sentinel = String.fromCharCode(code);
    this.#directives.push(directive);
    this.#sentinels.set(key, sentinel);
    return sentinel;
  }
}

function textOf(directive: DocDirective): string {
  if (directive.type === "text") return directive.value;
  return directive.type === "keys" ? directive.keys : directive.name;
}
