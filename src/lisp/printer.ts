import type { Datum } from "./datum.ts";
import { NUMBER } from "./reader.ts";
import { CODED_ESCAPE, characterOf } from "./string-escapes.ts";

const PREFIXES = { quote: "'", function: "#'", backquote: "`", unquote: ",", label: "" };

/** A datum on one line, without comments, as Emacs would read it back. `spell` chooses how each symbol is written. */
export function printDatum(datum: Datum, spell = escapedName): string {
  switch (datum.type) {
    case "symbol":
      // Only its length tells the symbol `\.` from the dot of a pair.
      return datum.name === "." && datum.end - datum.start === 2 ? "\\." : spell(datum.name);
    case "string":
      return `"${printedText(datum.raw)}"`;
    case "constant":
      if (datum.spelling.startsWith("#&")) return printedText(datum.spelling);
      return datum.spelling.replace(/(?<=^\?)\\N\{.*\}$/s, (named) => unnamed(named, /[()[\]"';`,\\#?.|]/));
    case "list":
    case "vector": {
      const opener = datum.opener ?? (datum.type === "list" ? "(" : "[");
      const items = datum.items.map((item) => printDatum(item, spell)).join(" ");
      return `${opener}${items}${opener.endsWith("(") ? ")" : "]"}`;
    }
    case "placeholder":
    case "invalid":
      return "…";
    default:
      return (datum.isSplice ? ",@" : (datum.label ?? PREFIXES[datum.type])) + printDatum(datum.datum, spell);
  }
}

function escapedName(name: string): string {
  if (name === "") return "##";
  return NUMBER.test(name) ? `\\${name}` : name.replace(/[\s()[\]"';`,\\#]|^\?/g, "\\$&");
}

/** These keep their names: what cannot be seen, the sign of a gap, and a digit that could lengthen the escape before it. */
const BETTER_NAMED = /[\p{C}\p{Z}\p{M}…\ufffd\da-fA-F]/u;

/** The character itself for `\N{…}`, after a backslash if it is `special`. */
function unnamed(named: string, special: RegExp): string {
  const character = characterOf(named);
  return character && !BETTER_NAMED.test(character) ? character.replace(special, "\\$&") : named.replace(/\s+/g, " ");
}

const PART_OF_STRING = new RegExp(String.raw`(${CODED_ESCAPE})((?:\\\n)*)|\\[\s\S]|[^ -~\x80-\uffff]`, "g");
const CONTROL_ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\f": "\\f", "\x1b": "\\e" };

function printedText(raw: string): string {
  return raw.replace(PART_OF_STRING, (written: string, coded?: string, continuation?: string) => {
    if (coded?.startsWith("\\N")) return unnamed(coded, /["\\]/);
    // The line break ended the number, so something else has to.
    if (coded) return continuation ? `${coded}\\ ` : coded;
    if (written.startsWith("\\")) return written === "\\\n" ? "" : written;
    return CONTROL_ESCAPES[written] ?? `\\${written.charCodeAt(0).toString(8).padStart(3, "0")}`;
  });
}
