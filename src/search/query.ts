/** What a reader typed, read in each of the ways that it may be meant. */

import { isStopWord, locateWords, plain, wordsOf } from "./words.ts";

/** No name or question is longer; the rest of a pasted page is passed over. */
const LONGEST_QUERY = 200;
const MOST_WORDS = 12;

/** Words that the full text must hold next to each other. */
export interface Needle {
  words: string[];
  /** Whether other forms of the word count too. */
  isLoose: boolean;
  /** As typed, without the punctuation around it. */
  text: string;
  /** Whether spaces may part the words. */
  isQuoted: boolean;
  /** The signs that belong to a name, before and after its words: `-map`, `let*`. */
  signs?: [string, string];
}

export interface Query {
  text: string;
  /** The names that it may spell, the likeliest first. */
  spellings: string[];
  /** Without the punctuation of Lisp or prose around it. */
  name: string;
  /** Its folded words, stop words included. */
  words: string[];
  needles: Needle[];
  hasPhrase: boolean;
  /** Whether it is a key sequence or a name with signs, whose words mean nothing apart. */
  isLiteral: boolean;
}

/** Every question here is about these, so next to other words they say nothing. */
const SETTING =
  /\b(?:(?:in|with|using|from) )?(?:gnu )?(?:emacs[ -]lisp|elisp)\b(?!-)|\b(?:in|with|using) (?:emacs|lisp)\b(?![- ]\w)|^emacs:? /gi;

const KEYS = /^(?:[CM]-)+(?:\S|[A-Z]+)(?: (?:[CMSs]-)*(?:\S|[A-Z]+))*$/;
const SIGNED_NAME = /^[-:&%*+/<=>]\S*$|^\S*[%*+/<=>]$/;

const MODIFIERS: Record<string, string> = { ctrl: "C", control: "C", alt: "M", meta: "M", shift: "S", super: "s" };

/** `Ctrl+X <RET>` as the manuals write it: `C-x RET`. */
function asKeys(text: string): string {
  return text
    .replace(
      /\b(ctrl|control|alt|meta|shift|super) ?[+-] ?/gi,
      (_, name: string) => `${MODIFIERS[name.toLowerCase()]}-`,
    )
    .replace(/<([\w-]+)>/g, "$1");
}

const unwrapped = (text: string) => text.replace(/^(?:M-x |#'|,@|[('`", ])+(?=.)|(?<=.)[)'`", ]+$/g, "");

/** Without the quotes that Emacs and Info put around code. */
const unquoted = (text: string) => text.replace(/(?<!\S)[`'](\S+)'(?![^\s,])/g, "$1");

function needlesOf(text: string): Needle[] {
  const needles = [...text.matchAll(/"([^"]+)"|[^\s"]+/g)].flatMap(([typed, phrase]): Needle[] => {
    const located = locateWords(phrase ?? typed);
    const words = located.map(({ word }) => word);
    const bare = (phrase ?? typed).slice(located[0]?.start, located.at(-1)?.end);
    const isQuoted = phrase !== undefined;
    return words.length > 0 ? [{ words, text: bare, isQuoted, isLoose: !isQuoted && words.length === 1 }] : [];
  });
  const telling = needles.filter(({ words, isQuoted }) => isQuoted || !words.every(isStopWord));
  return (telling.length > 0 ? telling : needles).slice(0, MOST_WORDS);
}

/** A name or a key sequence is found only as it is written. */
function literalNeedle(literal: string): Needle[] {
  const located = locateWords(literal);
  const [first, last] = [located[0], located.at(-1)];
  if (!first || !last) return [];
  const words = located.map(({ word }) => word);
  const signs: Needle["signs"] = [literal.slice(0, first.start), literal.slice(last.end)];
  return [
    { words, text: literal.slice(first.start, last.end), isQuoted: literal.includes(" "), isLoose: false, signs },
  ];
}

export function parseQuery(typed: string): Query {
  const text = plain(plain(typed.slice(0, 5 * LONGEST_QUERY)).slice(0, LONGEST_QUERY));
  const head = /^['`]?\(+([^\s()']+)(?![^\s()])/.exec(text)?.[1];
  const name = head ?? unwrapped(text);
  const withoutSetting = text.replace(SETTING, " ");
  const subject = wordsOf(withoutSetting).every(isStopWord) ? text : withoutSetting;
  const isLiteral = KEYS.test(asKeys(name)) || SIGNED_NAME.test(name);
  const needles = isLiteral ? literalNeedle(asKeys(name)) : needlesOf(head ?? (text.includes('"') ? text : subject));
  const spellings = [
    text,
    unquoted(text),
    unwrapped(text),
    name,
    asKeys(name),
    unwrapped(name.replace(/[.?:;]$/, "")),
    name.replaceAll("_", "-"),
  ];
  return {
    text,
    name,
    spellings: [...new Set(spellings)].filter(Boolean),
    words: wordsOf(head ?? subject).slice(0, 2 * MOST_WORDS),
    needles,
    hasPhrase: !isLiteral && needles.some(({ isQuoted }) => isQuoted),
    isLiteral,
  };
}
