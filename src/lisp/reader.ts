/**
 * The reader of Emacs Lisp, for source files of any release and for the examples in manuals. It evaluates nothing
 * and never throws: it reads what it can, and lists the problems.
 */

import type { Datum, Leaf, LispString, Prefixed, Sequence } from "./datum.ts";
import { localValueIn, longhandOf, type Shorthands, shorthandsIn } from "./local-variables.ts";
import type { Range } from "./range.ts";

/** Extra syntax for text that is not quite Lisp. Every character here must be outside ASCII. */
export interface Dialect {
  /** Characters to skip as white space. */
  blanks: string;
  /** A character that makes a placeholder of any symbol that contains it. */
  metavariable: string;
  /** A character that is a placeholder by itself. In a dialect, so is a symbol that ends in three dots. */
  ellipsis: string;
}

export interface ReadProblem {
  kind:
    | "unclosed-form" // The text ends inside this top-level form.
    | "unclosed-string" // The text ends inside this string.
    | "unexpected-closer" // A closing bracket with nothing to close.
    | "mismatched-closer" // `]` for `)`, or the reverse. It closes the form all the same.
    | "missing-operand" // Nothing follows this quote, comma or backslash.
    | "too-deep"; // This datum is nested deeper than `MAX_DEPTH`, and is skipped.
  position: number;
}

export interface ReadResult {
  /** The top-level data. */
  data: Datum[];
  /** Every comment at any depth, in order, from its semicolon or `#!` to the end of its line. */
  comments: Range[];
  /** In the order of the text. */
  problems: ReadProblem[];
  shorthands: Shorthands;
}

export interface ReadOptions extends Partial<Range> {
  dialect?: Dialect;
  /** By default a whole text has those that it declares, and a range has none. */
  shorthands?: Shorthands;
}

/** Deeper than any real code, and shallow enough that a recursive walk of a datum cannot overflow the stack. */
export const MAX_DEPTH = 200;

/** Reads a whole text, or the given range of it. */
export function readLisp(text: string, options: ReadOptions = {}): ReadResult {
  const { start = 0, end = text.length, dialect } = options;
  const shorthands = options.shorthands ?? (options.end === undefined ? declaredShorthands(text) : []);
  const reader = new Reader(text.slice(0, end), dialect, shorthands);
  const data: Datum[] = [];
  for (let at = reader.skipBlank(start); at < reader.text.length; ) {
    const datum = reader.datum(at, 0);
    data.push(datum);
    at = reader.skipBlank(datum.end);
  }
  const problems = reader.problems.sort((a, b) => a.position - b.position);
  return { data, comments: reader.comments, problems, shorthands };
}

/** Emacs takes none from the first line when it loads a file. */
function declaredShorthands(source: string): Shorthands {
  const value = localValueIn(source, "read-symbol-shorthands");
  return value ? shorthandsIn(readDatum(value, 0)) : [];
}

/** Reads the one datum that starts at `start`. It is at least one character long, so a loop always advances. */
export function readDatum(text: string, start: number, dialect?: Dialect): Datum {
  return new Reader(text, dialect).datum(start, 0);
}

/** The first position from `start` on that is not in white space or a comment. */
export function skipBlank(text: string, start: number, dialect?: Dialect): number {
  return new Reader(text, dialect).skipBlank(start);
}

// A build reads tens of megabytes of Lisp, so the common cases compare character codes and use no regular expression.
const codeOf = (character: string) => character.charCodeAt(0);
const SPACE = codeOf(" ");
const NO_BREAK_SPACE = codeOf("\u00a0");
const SEMICOLON = codeOf(";");
const BACKSLASH = codeOf("\\");
const HASH = codeOf("#");
const APOSTROPHE = codeOf("'");
const CLOSING_PARENTHESIS = codeOf(")");
const CLOSING_BRACKET = codeOf("]");
const DIGIT_NINE = codeOf("9");
const LAST_ASCII = 127;
/** For each ASCII code, 1 if it ends a symbol. */
const DELIMITERS = Uint8Array.from({ length: LAST_ASCII + 1 }, (_, code) =>
  Number(code <= SPACE || "()[]\"';`,".includes(String.fromCharCode(code))),
);

const OPENER = /[([]|#s?\(|#\^{0,2}\[/y;
const PREFIX = /#?'|`|,@?|#\d+=/y;
const BOOL_VECTOR_LENGTH = /#&\d+(?=")/y;
// The searches for `}` and `>` are bounded, so that a long line without one takes linear time.
const CHARACTER = /\?(?:\\[ACHMSs]-|\\\^){0,20}(?:\\N\{[^}]{0,200}\}|\\?[\s\S])/y;
const UNREADABLE_OBJECT = /#<[^>\n]{0,500}>+/y;
export const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e(?:[-+]?\d+|\+INF|\+NaN))?$/;
const PREFIX_TYPES: Record<string, Prefixed["type"]> = {
  "'": "quote",
  "#'": "function",
  "`": "backquote",
  ",": "unquote",
};

const isCloser = (code: number) => code === CLOSING_PARENTHESIS || code === CLOSING_BRACKET;

class Reader {
  readonly text: string;
  readonly comments: Range[] = [];
  readonly problems: ReadProblem[] = [];
  readonly #dialect: Dialect | undefined;
  readonly #shorthands: Shorthands;
  /** The items of the open lists. An array that grew by itself would be several times the size of most lists. */
  readonly #items: Datum[] = [];
  #topLevelStart = 0;
  #reportedUnclosed = false;

  constructor(text: string, dialect: Dialect | undefined, shorthands: Shorthands = []) {
    this.text = text;
    this.#dialect = dialect;
    this.#shorthands = shorthands;
  }

  skipBlank(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= SPACE || (code > LAST_ASCII && this.#isNonAsciiBlank(at))) at++;
      else if (code === SEMICOLON || (code === HASH && text[at + 1] === "!")) {
        const newline = text.indexOf("\n", at);
        const end = newline < 0 ? text.length : newline;
        this.comments.push({ start: at, end });
        at = end;
      } else break;
    }
    return at;
  }

  datum(start: number, depth: number): Datum {
    if (depth === 0) this.#topLevelStart = start;
    else if (depth > MAX_DEPTH) return this.#invalid("too-deep", start, this.#skipNested(start));
    switch (this.text[start]) {
      case "(":
      case "[":
        return this.#sequence(start, start + 1, depth);
      case "'":
      case "`":
      case ",":
      case "#": {
        const prefixEnd = this.#endOf(PREFIX, start);
        if (prefixEnd) return this.#prefixed(start, prefixEnd, depth);
        const inside = this.#endOf(OPENER, start);
        return inside ? this.#sequence(start, inside, depth) : this.#atom(start);
      }
      case ")":
      case "]":
        return this.#invalid("unexpected-closer", start, start + 1);
      default:
        return this.#atom(start);
    }
  }

  #sequence(start: number, inside: number, depth: number): Sequence {
    const { text } = this;
    const type = text[start] === "(" ? "list" : "vector";
    const first = this.#items.length;
    let at = this.skipBlank(inside);
    while (at < text.length && !isCloser(text.charCodeAt(at))) {
      const item = this.datum(at, depth + 1);
      this.#items.push(item);
      at = this.skipBlank(item.end);
    }
    const items = this.#items.splice(first);
    const closed = at < text.length;
    if (!closed) this.#reportUnclosed();
    else if ((text[inside - 1] === "(") !== (text[at] === ")")) {
      this.problems.push({ kind: "mismatched-closer", position: at });
    }
    const end = closed ? at + 1 : text.length;
    if (text[start] === "#") return { type, opener: text.slice(start, inside), items, closed, start, end };
    return { type, items, closed, start, end };
  }

  /** Emacs 18's `(, x)` needs no rule of its own: it reads as a list of one prefixed datum. */
  #prefixed(start: number, prefixEnd: number, depth: number): Prefixed | Leaf {
    const commentCount = this.comments.length;
    const next = this.skipBlank(prefixEnd);
    if (next >= this.text.length || isCloser(this.text.charCodeAt(next))) {
      // The caller goes on from the prefix, and will pass these comments again.
      this.comments.length = commentCount;
      return this.#invalid("missing-operand", start, prefixEnd);
    }
    const datum = this.datum(next, depth + 1);
    const prefix = this.text.slice(start, prefixEnd);
    if (prefix === ",@") return { type: "unquote", datum, isSplice: true, start, end: datum.end };
    const type = PREFIX_TYPES[prefix];
    return type
      ? { type, datum, start, end: datum.end }
      : { type: "label", label: prefix, datum, start, end: datum.end };
  }

  /** Reads a datum that contains no other. */
  #atom(start: number): Datum {
    const first = this.text[start];
    if (first === '"') return this.#string(start);
    const constantEnd = first === "?" ? this.#characterEnd(start) : first === "#" && this.#hashSyntaxEnd(start);
    if (constantEnd)
      return { type: "constant", spelling: this.text.slice(start, constantEnd), start, end: constantEnd };

    const end = this.#symbolEnd(start);
    if (end === start) {
      if (first === this.#dialect?.ellipsis) return { type: "placeholder", start, end: start + 1 };
      return this.#invalid("missing-operand", start, start + 1);
    }
    const spelling = this.text.slice(start, end);
    if (this.#dialect && (spelling.includes(this.#dialect.metavariable) || spelling.endsWith("..."))) {
      return { type: "placeholder", start, end };
    }
    const name = spelling.includes("\\") ? spelling.replace(/\\([\s\S])/g, "$1") : spelling;
    if (first === "#" && spelling[1] === "_") return { type: "symbol", name: name.slice(2), start, end };
    // Signs and the decimal point come before the digits in ASCII, and letters after them.
    if (first === "#" || (codeOf(spelling) <= DIGIT_NINE && NUMBER.test(spelling))) {
      return { type: "constant", spelling, start, end };
    }
    const interned = this.#shorthands.length > 0 ? longhandOf(name, this.#shorthands) : name;
    return { type: "symbol", name: interned, start, end };
  }

  #string(start: number): LispString {
    const { text } = this;
    for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let backslashes = 0;
      while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
      if (backslashes % 2 === 0) return { type: "string", raw: text.slice(start + 1, quote), start, end: quote + 1 };
    }
    this.problems.push({ kind: "unclosed-string", position: start });
    return { type: "string", raw: text.slice(start + 1), start, end: text.length };
  }

  /** A character may go on like a symbol, as `?\x41` does. But the next may follow at once, as in rx's `(? ?')`. */
  #characterEnd(start: number): number | undefined {
    const end = this.#endOf(CHARACTER, start);
    return end && (this.text[end] === "?" || this.text[start + 1] === " " ? end : this.#symbolEnd(end));
  }

  /** The end of `#&3"a"` or `#<buffer a>`, which can contain delimiters. */
  #hashSyntaxEnd(start: number): number | undefined {
    const quote = this.#endOf(BOOL_VECTOR_LENGTH, start);
    return quote ? this.#string(quote).end : this.#endOf(UNREADABLE_OBJECT, start);
  }

  #symbolEnd(start: number): number {
    const { text } = this;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > LAST_ASCII) {
        if (this.#isNonAsciiBlank(at) || text[at] === this.#dialect?.ellipsis) break;
      } else if (code === BACKSLASH) {
        if (at + 1 === text.length) break;
        at++;
      } else if (DELIMITERS[code] || (code === HASH && text.charCodeAt(at + 1) === APOSTROPHE)) break;
    }
    return at;
  }

  /** Finds the end of a datum by counting brackets, which takes no stack however deep it is. */
  #skipNested(start: number): number {
    let open = 0;
    let end = start;
    for (let at = start; at < this.text.length; at = this.skipBlank(end)) {
      const prefixEnd = this.#endOf(PREFIX, at);
      const inside = this.#endOf(OPENER, at);
      if (inside) open++;
      if (!isCloser(this.text.charCodeAt(at))) end = prefixEnd ?? inside ?? this.#atom(at).end;
      else if (open-- === 0) return at;
      else end = at + 1;
      if (open === 0 && !prefixEnd) return end;
    }
    return this.text.length;
  }

  /** Every enclosing form is unclosed too. The top-level one is where a person would start to look. */
  #reportUnclosed(): void {
    if (!this.#reportedUnclosed) this.problems.push({ kind: "unclosed-form", position: this.#topLevelStart });
    this.#reportedUnclosed = true;
  }

  #invalid(kind: ReadProblem["kind"], start: number, end: number): Leaf {
    this.problems.push({ kind, position: start });
    return { type: "invalid", start, end };
  }

  #isNonAsciiBlank(at: number): boolean {
    return this.text.charCodeAt(at) === NO_BREAK_SPACE || !!this.#dialect?.blanks.includes(this.text.charAt(at));
  }

  #endOf(pattern: RegExp, start: number): number | undefined {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }
}
