/** Parses what a reader typed into the forms that the layers of search need. */

import { isChord, isKey, isKeyword, isOption, isSign, notationsOf } from "./signs.ts";
import { insideQuotes, isStopWord, locateWords, normalize, termsOf, wordsOf } from "./words.ts";

/** No name or question is longer than this. The rest of a long paste is ignored. */
const LONGEST_QUERY = 200;
const MOST_WORDS = 12;
const MOST_MENTIONS = 4;

/** A word, a name or a phrase of the query. A text matches if it has these words next to each other. */
export interface Pattern {
  words: string[];
  /** Whether other forms of the word count too. */
  matchesOtherForms: boolean;
  /** As typed, without the punctuation around it. */
  text: string;
  /** Whether it is a phrase, whose words may have spaces between them. */
  isQuoted: boolean;
  /** The punctuation that is part of a name, before and after its words: `-map`, `let*`. */
  affixes?: [string, string];
}

/** A part of a sentence that may be looked up by itself. A `word` is hyphenated, and a `letter` may be a code. */
export interface QueryMention {
  type: "key" | "sign" | "word" | "letter";
  /** The likeliest first. */
  spellings: string[];
}

export interface Query {
  text: string;
  /** The names that it may spell, the likeliest first. */
  spellings: string[];
  /** Without the punctuation of Lisp or prose around it. */
  name: string;
  /** Its folded words, stop words included. */
  words: string[];
  patterns: Pattern[];
  hasPhrase: boolean;
  /** Whether it is a key sequence or a name with affixes. Its words are then not searched for separately. */
  isLiteral: boolean;
  /** If it is a sign, the notations of which it may be an instance. */
  notations: string[];
  /** If it is a sentence, the signs, keys and terms in it, and the stems of its other words. */
  mentions: QueryMention[];
  context: string[];
  /** If it compares two things, those two. */
  sides: string[];
}

/** Phrases such as "in Emacs Lisp". They are true of every page, so they are dropped if the query has other words. */
const MENTION_OF_EMACS =
  /\b(?:(?:in|with|using|from) )?(?:gnu )?(?:emacs[ -]lisp|elisp)\b(?!-)|\b(?:in|with|using) (?:emacs|lisp)\b(?![- ]\w)|^emacs:? /gi;

/** The words with which readers ask what a sign or a key is. */
const ASKING = new Set(
  termsOf(
    "mean stand sign symbol syntax operator notation key keybinding shortcut bound run use explain command code emacs difference between vs versus",
  ),
);

const KEYS = /^(?:[CM]-)+(?:\S|[A-Z]+)(?: (?:[CMSs]-)*(?:\S|[A-Z]+))*$/;
const NAME_WITH_AFFIX = /^[-:&%*+/<=>]\S*$|^\S*[%*+/<=>]$/;

const MODIFIERS: Record<string, string> = { ctrl: "C", control: "C", alt: "M", meta: "M", shift: "S", super: "s" };

/** `Ctrl+X <RET>` as the manuals write it: `C-x RET`. In that notation, a capital letter does not mean Shift. */
function asKeys(text: string): string {
  return text
    .replace(
      /\b(ctrl|control|alt|meta|shift|super) ?[+-] ?(?:([a-z])(?![\w-]))?/gi,
      (_, name: string, letter = "") => `${MODIFIERS[name.toLowerCase()]}-${letter.toLowerCase()}`,
    )
    .replace(/<([\w-]+)>/g, "$1");
}

/** Text that is nothing but the signs that can wrap a name, and an escape, are meant as they stand. */
const BARE_SIGN = /^(?:#'|,@|[()'`",])$|^\??\\\S+$/;

const unwrapped = (text: string) =>
  BARE_SIGN.test(text) || KEYS.test(text) ? text : text.replace(/^(?:M-x |#'|,@|[('`", ])+(?=.)|(?<=.)[)'`", ]+$/g, "");

/** Without the quotes that Emacs and Info put around code. */
const unquoted = (text: string) => text.replace(/(?<!\S)[`'](\S+)'(?![^\s,])/g, "$1");

function patternsOf(text: string): Pattern[] {
  const patterns = [...text.matchAll(/"([^"]+)"|[^\s"]+/g)].flatMap(([typed, phrase]): Pattern[] => {
    const located = locateWords(phrase ?? typed);
    const words = located.map(({ word }) => word);
    const bare = (phrase ?? typed).slice(located[0]?.start, located.at(-1)?.end);
    const isQuoted = phrase !== undefined;
    const matchesOtherForms = !isQuoted && words.length === 1;
    return words.length > 0 ? [{ words, text: bare, isQuoted, matchesOtherForms }] : [];
  });
  const meaningful = patterns.filter(({ words, isQuoted }) => isQuoted || !words.every(isStopWord));
  return (meaningful.length > 0 ? meaningful : patterns).slice(0, MOST_WORDS);
}

/** A name or a key sequence is found only as it is written. */
function literalPattern(literal: string): Pattern[] {
  const located = locateWords(literal);
  const [first, last] = [located[0], located.at(-1)];
  if (!first || !last) return [];
  const words = located.map(({ word }) => word);
  const affixes: Pattern["affixes"] = [literal.slice(0, first.start), literal.slice(last.end)];
  const text = literal.slice(first.start, last.end);
  return [{ words, text, isQuoted: literal.includes(" "), matchesOtherForms: false, affixes }];
}

/** A word of a sentence, as typed and without the sentence's own punctuation. */
function spellingsOfWord(word: string): string[] {
  const bare = word.replace(/(?<=.)[?!.,;:]$/, "");
  const inner = insideQuotes(bare);
  return [...new Set(inner ? [inner] : [word, bare])];
}

function mentionOfWord(word: string, isLast: boolean): QueryMention | undefined {
  const spellings = spellingsOfWord(word);
  const bare = spellings.at(-1) ?? word;
  const prefix = /^(?:#'|,@|['`,])(?=[\p{L}(])/u.exec(bare)?.[0];
  if (prefix) return { type: "sign", spellings: [prefix] };
  if (isSign(bare) || isKeyword(bare) || isOption(bare) || NAME_WITH_AFFIX.test(bare)) {
    return { type: "sign", spellings: [...spellings, ...notationsOf(bare)] };
  }
  if (/^\w+(?:[-_/]\w+)+$/.test(bare)) return { type: "word", spellings: [bare] };
  // "a" and "I" are words, unless they end the sentence.
  return /^[A-Za-z]$/.test(bare) && (isLast || !/[aAI]/.test(bare)) ? { type: "letter", spellings: [bare] } : undefined;
}

/** How many words, from the first, are one key sequence. After `C-x` a letter is a key, but "a" before a word is not. */
function lengthOfKeys(words: string[]): number {
  const isKeyAt = (word: string, at: number) => {
    const next = words[at + 1];
    const isArticle = /^[aI]$/.test(word) && next !== undefined && !isStopWord(next) && !isKey(next) && next.length > 1;
    const isSingle = at > 0 && isChord(words[0] ?? "") && /^\S\??$/.test(word) && !isArticle;
    return isSingle || spellingsOfWord(word).some(isKey);
  };
  const end = words.findIndex((word, at) => !isKeyAt(word, at));
  return end < 0 ? words.length : end;
}

/** Splits a sentence into its mentions and its other words. `prose` is the sentence with "key" for each chord. */
function readSentence(text: string): { mentions: QueryMention[]; context: string[]; prose: string } {
  const words = asKeys(text.replace(/(?<!\S)[`'"]((?:[CM]-)[^`'"]+)[`'"]/g, "$1")).split(" ");
  // A question mark that stands alone at the end is only punctuation.
  if (words.length > 2 && words.at(-1) === "?" && words.at(-2) !== "is") words.pop();
  const mentions: QueryMention[] = [];
  const others: string[] = [];
  const prose: string[] = [];
  while (words.length > 0) {
    const keyCount = lengthOfKeys(words);
    const part = words.splice(0, keyCount || 1).join(" ");
    const keys = [...new Set([part, part.replace(/(?<=[^-\s])[?!.,;:]$/, "")])];
    const mention: QueryMention | undefined =
      keyCount > 0 ? { type: "key", spellings: keys } : mentionOfWord(part, words.length === 0);
    if (mention) mentions.push(mention);
    if (!mention || mention.type === "word") others.push(part);
    prose.push(isChord(part) ? "key" : part);
  }
  const context = termsOf(others.join(" ")).filter((term) => !ASKING.has(term));
  return { mentions: mentions.slice(0, MOST_MENTIONS), context, prose: prose.join(" ") };
}

/** The sign or key that a sentence only asks the meaning of: "what does C-x C-e do". */
function soleMentionOf({ mentions: [only, ...others], context }: Pick<Query, "mentions" | "context">) {
  const isSole = others.length === 0 && context.length === 0 && (only?.type === "key" || only?.type === "sign");
  return isSole ? only : undefined;
}

const VERSUS = /^(.+?) (?:vs\.?|versus) (.+?)\??$/i;
const DIFFERENCE = /\bdifferences? between (.+?) and (.+?)\??$/i;
const ARTICLE = /^(?:an?|the) /i;

/** The two things that a sentence compares, or none: "setq vs setf", "difference between a window and a frame". */
function sidesOf(sentence: string): string[] {
  const sides = (DIFFERENCE.exec(sentence) ?? VERSUS.exec(sentence))?.slice(1) ?? [];
  return sides.map((side) => side.replace(ARTICLE, "")).map((side) => insideQuotes(side) ?? side);
}

export function parseQuery(typed: string): Query {
  const text = normalize(normalize(typed.slice(0, 5 * LONGEST_QUERY)).slice(0, LONGEST_QUERY));
  const head = /^['`]?\(+(?!\.\.\.)([^\s()']+)(?![^\s()])/.exec(text)?.[1];
  const withoutEmacs = text.replace(MENTION_OF_EMACS, " ");
  const subject = wordsOf(withoutEmacs).every(isStopWord) ? text : withoutEmacs;
  const whole = head ?? unwrapped(text);
  const isSentence = whole.includes(" ") && !KEYS.test(asKeys(whole)) && !/"[^"]* [^"]*"/.test(text);
  const sentence = isSentence
    ? readSentence(normalize(subject))
    : { mentions: [], context: [], prose: head ?? subject };
  const sole = soleMentionOf(sentence);
  const name = sole ? unwrapped(sole.spellings[0] ?? "").replace(/(?<=[\w'@])\?$/, "") : whole;
  const isLiteral = sole !== undefined || KEYS.test(asKeys(name)) || NAME_WITH_AFFIX.test(name) || isSign(name);
  const patterns = isLiteral ? literalPattern(asKeys(name)) : patternsOf(head ?? (text.includes('"') ? text : subject));
  const spellings = [
    text,
    unquoted(text),
    unwrapped(text),
    name,
    asKeys(name),
    /^[`'"](\S+)[`'"]$/.exec(text)?.[1] ?? "",
    isSign(name) ? "" : unwrapped(name.replace(/[.?:;]$/, "")),
    name.replaceAll("_", "-"),
  ];
  return {
    text,
    name,
    spellings: [...new Set(spellings)].filter(Boolean),
    words: wordsOf(sentence.prose).slice(0, 2 * MOST_WORDS),
    patterns,
    hasPhrase: !isLiteral && patterns.some(({ isQuoted }) => isQuoted),
    isLiteral,
    notations: sole?.spellings ?? (text.includes(" ") ? [] : notationsOf(text)),
    mentions: sole ? [] : sentence.mentions,
    context: sentence.context,
    sides: sidesOf(normalize(subject)),
  };
}
