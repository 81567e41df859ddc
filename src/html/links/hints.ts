/** Finds what the words around a name in prose suggest about its meaning. */

export type Hint =
  /** The text says which it is: "the function X", "the X option". */
  | "function"
  | "variable"
  /** The text uses it as one: "calls X", "X is non-nil". These are weaker, since a variable can hold a function. */
  | "called"
  | "hasValue"
  /** It is another kind of thing with the same name: "the X property". */
  | "otherKind"
  /** The symbol itself is meant: "the symbol X". */
  | "symbol"
  /** It is part of some notation, which may be Lisp's own: "an X clause". */
  | "notation"
  /** It is a value that something can have: "if it is X". */
  | "value"
  /** It is offered as a tool, or compared with one: "using X", "unlike X". */
  | "recommended";

/** In the text around a name, these stand for another name, a key sequence and a cross-reference. */
export const NAME = "\ue000";
export const KEYS = "\ue001";
export const REFERENCE = "\ue002";

/** These read like values, as in "the keys are `equal`", but mean the function. */
export const EQUALITY_PREDICATES = new Set(["eq", "eql", "equal"]);

const oneOf = (list: string) => `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const FUNCTION = oneOf("function command macro special_form primitive predicate subroutine procedure");
const VARIABLE = oneOf("variable option hook");
const OTHER_KIND = oneOf(
  "propert(?:y|ie) parameter attribute type event widget slot entr(?:y|ie) face field category response",
);
const OTHER_LANGUAGE = oneOf("C_library system Unix POSIX shell Fortran Java(?:Script)? Perl Python SQL");
const QUALIFIER = oneOf("text overlay frame window symbol customization error alist action display or and");
const NOTATION = oneOf(`
  keyword tag element key class(?:e)? condition specification specifier spec (?:sub-)?pattern clause declaration
  method algorithm style feature package library group state operation handler block word argument`);

const JOINER = "(?:,|,? and|,? or)";
// A sticky lookbehind is tried only at the end of the text, which is faster than a search from every word.
const before = (pattern: string) => new RegExp(String.raw`(?<=\b${pattern} (?:(?:${NAME}|nil|t)${JOINER} )*)`, "iy");
const after = (pattern: string) => new RegExp(String.raw`^(?:${JOINER} ${NAME})* ?${pattern}\b(?!-)`, "i");

/** The first rule that matches decides. */
const RULES: [side: "before" | "after", RegExp, Hint][] = [
  ["after", after(`(?:${QUALIFIER}[ -])*${OTHER_KIND}s?`), "otherKind"],
  ["before", before(`${OTHER_LANGUAGE} (?:function|command|statement|keyword)s?`), "otherKind"],
  // A pair of keywords, such as if–endif, is no Lisp.
  ["after", after(`--${NAME} (?:statement|block|construct)s?`), "otherKind"],
  ["before", before(`${FUNCTION}(?:s|s? (?:named|called|such as|like)|s,)?`), "function"],
  ["before", before(`${VARIABLE}(?:s|s? (?:named|called|such as|like)|s,)?`), "variable"],
  ["after", after(`(?:built-in |Lisp )?${FUNCTION}s?`), "function"],
  ["after", after(`(?:user |buffer-local |local |global |Lisp )?${VARIABLE}s?(?! (?:definition|spec))`), "variable"],
  ["before", before(`${OTHER_KIND}s?(?: \\(${REFERENCE}\\))?(?: named| called)?`), "otherKind"],
  ["before", before("(?:symbols?|condition names?)(?: named| called)?[:,]?"), "symbol"],
  ["after", after("(?:error )?symbols?"), "symbol"],
  ["before", new RegExp(`(?<=${KEYS} \\()`, "y"), "called"],
  ["before", before("(?:call(?:s|ing)?|calls? (?:to|of)|invok(?:es?|ing)|arguments? (?:to|of|for))"), "called"],
  ["before", before("(?:returned by|return(?:ed)? values? (?:of|from)|passed to)"), "called"],
  ["after", after(oneOf("returns is_called calls signals expressions? forms? call accepts takes loops?")), "called"],
  ["before", before(oneOf("values?_of bind(?:s|ing)? set(?:s|ting)? customiz(?:e|ing) stored_in")), "hasValue"],
  ["after", after("(?:is|to|was) (?:non-nil|nil|t|set|bound|buffer-local)"), "hasValue"],
  ["after", after(`${NOTATION}s?`), "notation"],
  ["before", before(NOTATION), "notation"],
  ["before", before(oneOf("is are be be: either one_of:? values?:? to_be defaults?_to")), "value"],
  ["before", before(`(?:set|bind|customize)s? (?:\\S+ ){1,3}to`), "value"],
  ["after", after("(?:means|if (?:it|the))"), "value"],
  ["before", before(oneOf("using unlike via see behaves_like compared_with used_by")), "recommended"],
];

type Side = (typeof RULES)[number][0];

/** Matches where any rule of one side does. Most names have no hint, and two tests find that out. */
function anyRule(side: Side): RegExp {
  return new RegExp(RULES.flatMap(([own, { source }]) => (own === side ? source : [])).join("|"), "iy");
}

const [ANY_BEFORE, ANY_AFTER] = [anyRule("before"), anyRule("after")];

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

/** `before` and `after` are the text on each side, with single spaces. */
export function hintFrom({ before, after }: Record<Side, string>): Hint | undefined {
  // A name that opens a paragraph and is followed by a new sentence is being defined, like a term in a table.
  if (before.trim() === "" && /^ [A-Z][a-z]/.test(after)) return "notation";
  const [isBefore, isAfter] = [matchesAt(ANY_BEFORE, before, before.length), matchesAt(ANY_AFTER, after, 0)];
  if (!isBefore && !isAfter) return undefined;
  return RULES.find(([side, pattern]) =>
    side === "before" ? isBefore && matchesAt(pattern, before, before.length) : isAfter && pattern.test(after),
  )?.[2];
}
