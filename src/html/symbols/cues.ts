/** What the words around a name say that it is. */

import type { LispNamespace } from "./callers.ts";

/** `data` is anything else that a symbol can be: a property, a type, an event. */
export type Cue = LispNamespace | "face" | "data";

const oneOf = (list: string) => `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const FUNCTION = oneOf("function command macro special_form primitive predicate subroutine");
const VARIABLE = oneOf("variable option hook");
const DATA = oneOf(`
  propert(?:y|ie) parameter attribute type keyword symbol event tag widget slot field element entr(?:y|ie) key
  category class(?:e)? condition signal specification spec pattern clause declaration method algorithm style
  feature package library group state operation handler`);

/** Stands for each name in the text around another. */
export const NAME = "\ue000";
const OTHERS_BEFORE = `(?:${NAME}(?:,|,? and|,? or) )*`;
const OTHERS_AFTER = `(?:(?:,|,? and|,? or) ${NAME})*`;

const before = (pattern: string) => new RegExp(String.raw`\b${pattern} ${OTHERS_BEFORE}$`, "i");
const after = (pattern: string) => new RegExp(String.raw`^${OTHERS_AFTER} ${pattern}\b(?!-)`, "i");

/** The first rule that matches decides. */
const RULES: [side: "before" | "after", RegExp, Cue][] = [
  ["before", before(`${FUNCTION}s?(?: named| called| such as| like)?,?`), "function"],
  ["before", before(`${VARIABLE}s?(?: named| called| such as| like)?,?`), "variable"],
  ["after", after(`(?:built-in |Lisp )?${FUNCTION}s?`), "function"],
  ["after", after(`(?:user |buffer-local |local |global |Lisp )?${VARIABLE}s?`), "variable"],
  [
    "after",
    after(`(?:text |overlay |frame |window |symbol |customization |face |error |or overlay )*${DATA}s?`),
    "data",
  ],
  ["before", before(`${DATA}s?(?: named| called)?`), "data"],
  ["after", after("faces?"), "face"],
  ["before", before("faces?"), "face"],
  [
    "before",
    before(oneOf("calls? calling called call(?:s)?_to invoke[sd]? invoking arguments?_(?:to|of|for) returned_by")),
    "function",
  ],
  ["after", after(oneOf("returns is_called calls signals expression form call does accepts takes")), "function"],
  [
    "before",
    before(oneOf("values?_of bind(?:s|ing)? set(?:s|ting)? customiz(?:e|ing) bindings?_(?:of|for)")),
    "variable",
  ],
  ["after", after(`(?:is|to|was) (?:non-nil|nil|t|set|bound|buffer-local)`), "variable"],
];

/** `before` and `after` are the text on each side, with single spaces and with `NAME` for other names. */
export function cueOf(context: { before: string; after: string }): Cue | undefined {
  return RULES.find(([side, pattern]) => pattern.test(context[side]))?.[2];
}
