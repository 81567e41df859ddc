/**
 * Key sequences, from the ways in which Lisp writes them to the way that `key-description` does.
 * An event is a string such as `C-x` or `M-<left>`. As in a keymap, a character with Meta is two: `ESC`, then itself.
 */

import { type Datum, headOf, itemsOf, nameOf, stringOf } from "./datum.ts";
import { CODED_ESCAPE, characterOf, unescapeString } from "./string-escapes.ts";

const MODIFIERS = "ACHMSs";
const MODIFIER_BY_WORD = new Map(
  ["alt", "control", "hyper", "meta", "shift", "super"].map((word, index) => [word, MODIFIERS.charAt(index)]),
);
const CHARACTER_BY_NAME = new Map(
  Object.entries({ NUL: "\0", TAB: "\t", LFD: "\n", RET: "\r", ESC: "\x1b", SPC: " ", DEL: "\x7f" }),
);
const NAME_BY_CHARACTER = new Map(
  [...CHARACTER_BY_NAME].filter(([name]) => !/NUL|LFD/.test(name)).map(([name, character]) => [character, name]),
);
const WRITTEN_CHARACTER = new RegExp(String.raw`((?:\\[ACHMSs]-|\\\^)*)(?:(${CODED_ESCAPE})|(\\?[\s\S]))`, "gu");

const prefixOf = (modifiers: string) =>
  [...MODIFIERS].map((modifier) => (modifiers.includes(modifier) ? `${modifier}-` : "")).join("");

function characterEvents(modifiers: string, character: string): string[] {
  if (modifiers.includes("M")) return ["ESC", ...characterEvents(modifiers.replaceAll("M", ""), character)];
  if (modifiers.includes("C") && /^[@-_a-z]$/.test(character)) {
    return characterEvents(modifiers.replaceAll("C", ""), String.fromCharCode(character.charCodeAt(0) & 0x1f));
  }
  const name = NAME_BY_CHARACTER.get(character);
  if (name || character >= " ") return [prefixOf(modifiers) + (name ?? character)];
  return [prefixOf(`${modifiers}C`) + String.fromCharCode(character.charCodeAt(0) + 0x40).toLowerCase()];
}

function splitModifiers(word: string): [modifiers: string, rest: string] {
  const prefix = /^(?:[ACHMSs]-(?=.))*/.exec(word)?.[0] ?? "";
  return [prefix.replaceAll("-", ""), word.slice(prefix.length)];
}

function symbolEvents(outerModifiers: string, name: string): string[] {
  const [modifiers, base] = splitModifiers(name);
  return [`${prefixOf(outerModifiers + modifiers)}<${base}>`];
}

/** The events of a string's or a character's source text: `\C-x\M-f`. */
function writtenEvents(raw: string, outerModifiers = ""): string[] {
  return [...raw.matchAll(WRITTEN_CHARACTER)].flatMap(([, escapes = "", coded, written = ""]) => {
    const modifiers = outerModifiers + escapes.replaceAll("^", "C").replace(/[\\-]/g, "");
    const character = coded ? (characterOf(coded) ?? coded) : unescapeString(written.replace("\\ ", " "));
    if (character === "?" && modifiers.includes("C") && !outerModifiers) {
      return characterEvents(modifiers.replace("C", ""), "\x7f");
    }
    return character ? characterEvents(modifiers, character) : [];
  });
}

/** The events of a text in the syntax of `kbd`: `C-x <left>`. */
export function describedEvents(text: string): string[] {
  return (text.match(/\S+/g) ?? []).flatMap((word) => {
    const [modifiers, rest] = splitModifiers(word);
    const bracketed = /^<(.+)>$/.exec(rest)?.[1];
    const character = CHARACTER_BY_NAME.get(bracketed ?? rest);
    if (character) return characterEvents(modifiers, character);
    return bracketed
      ? symbolEvents(modifiers, bracketed)
      : [...rest].flatMap((each) => characterEvents(modifiers, each));
  });
}

function vectorEvents(element: Datum, modifiers = ""): string[] | undefined {
  if (element.type === "symbol") {
    const isCharacter = modifiers !== "" && element.name.length === 1;
    return isCharacter ? characterEvents(modifiers, element.name) : symbolEvents(modifiers, element.name);
  }
  if (element.type === "constant") {
    const { spelling } = element;
    if (spelling.startsWith("?")) return writtenEvents(spelling.slice(1), modifiers);
    return /^\d{1,3}$/.test(spelling) ? characterEvents(modifiers, String.fromCharCode(Number(spelling))) : undefined;
  }
  const words = itemsOf(element).slice(0, -1);
  const letters = words.map((word) => MODIFIER_BY_WORD.get(nameOf(word) ?? ""));
  const base = itemsOf(element).at(-1);
  return base && !letters.includes(undefined) ? vectorEvents(base, letters.join("")) : undefined;
}

/** The events of a key as `define-key` takes it, if the form shows them. */
export function eventsOf(form: Datum | undefined): string[] | undefined {
  if (form?.type === "string") return writtenEvents(form.raw);
  if (form?.type === "quote") return eventsOf(form.datum);
  if (form?.type === "vector") {
    const events = form.items.map((element) => vectorEvents(element));
    return events.every((each) => each !== undefined) ? events.flat() : undefined;
  }
  const [, operand] = itemsOf(form);
  const head = headOf(form);
  if (head === "help-key" || (/^(char-to-string|vector)$/.test(head ?? "") && nameOf(operand) === "help-char")) {
    return ["C-h"];
  }
  const text = head === "kbd" || head === "read-kbd-macro" ? stringOf(operand) : undefined;
  return text === undefined ? undefined : describedEvents(text);
}

/** The code of an event that is a character, with no modifier but those of ASCII. */
export function characterCodeOf(event: string): number | undefined {
  if (/^C-[@-_a-z]$/.test(event)) return event.charCodeAt(2) & 0x1f;
  return /^.$/u.test(event) ? event.codePointAt(0) : CHARACTER_BY_NAME.get(event)?.charCodeAt(0);
}

export function keyDescription(events: string[]): string {
  const words: string[] = [];
  for (let index = 0; index < events.length; index++) {
    const [event = "", next] = events.slice(index, index + 2);
    if (event !== "ESC" || next === undefined || next === "ESC" || /<.+>/.test(next)) words.push(event);
    else {
      const [modifiers, base] = splitModifiers(next === "TAB" ? "C-i" : next);
      words.push(prefixOf(`${modifiers}M`) + base);
      index++;
    }
  }
  return words.join(" ");
}
