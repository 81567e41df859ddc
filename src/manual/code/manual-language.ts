/** Tells which programming language an author's manual is about. It is Emacs Lisp unless the manual shows otherwise. */

import { lineText, paragraphsText } from "../../texinfo/text.ts";
import type { Document, Example, Signature } from "../../texinfo/tree.ts";
import { walk } from "../../texinfo/walk.ts";
import { languageOfCategory } from "../categories.ts";
import type { Manual, ManualNode } from "../model.ts";
import { DIALECTS, dialectsFitting, isDialect, type LispDialect } from "./dialects.ts";
import { flatten } from "./flatten.ts";
import { languageNamed } from "./language.ts";
import { analyzeExample } from "./read-example.ts";

const EMACS = /\b(?:X?Emacs|Elisp)\b/i;
const SCHEME = "(?:(?<!(?:[Cc]olou?r|[Nn]aming|UR[IL]) )Scheme|Guile|Racket|SRFI|R[5-7]RS)";
const COMMON_LISP = "(?:Common[ -]Lisp|SBCL|CLISP|CLOS|ASDF)";
const OTHER = "(?:Python|JavaScript|TypeScript|Java|Ruby|Perl|Rust|Haskell|OCaml|Lua|PHP|Fortran)";
const inTitle = (name: string) => new RegExp(String.raw`\b${name}\b`);
/** A passing comparison with another language says nothing. */
const inOpening = (name: string) =>
  new RegExp(
    String.raw`\b(?:(?:for|written in) (?:GNU )?${name}|${name} (?:library|module|system|implementation|bindings))\b`,
  );
const NAMED: Record<LispDialect, { title: RegExp; opening: RegExp }> = {
  elisp: { title: EMACS, opening: EMACS },
  scheme: { title: inTitle(SCHEME), opening: inOpening(SCHEME) },
  "common-lisp": { title: inTitle(COMMON_LISP), opening: inOpening(COMMON_LISP) },
};
/** An Emacs package may be a mode for one of these, but it is no library in it. */
const IN_OTHER_LANGUAGE = new RegExp(
  String.raw`\bwritten in ${OTHER}\b|\b${OTHER} (?:library|module|framework|bindings)\b`,
);
/** Categories that are a habit of one dialect's manuals. */
const HABITS: [RegExp, LispDialect][] = [
  [/\b(?:user option|face|interactive|minor mode)\b|^command$/i, "elisp"],
  [/^(?:\w+ )?(?:procedure|syntax)$/i, "scheme"],
  [
    /\b(?:special (?:variable|operator)|condition|generic (?:reader|writer)|compiler macro)\b|^accessor$/i,
    "common-lisp",
  ],
];
const PROGRAMMING = new Set<string>([...DIALECTS, "python", "javascript"]);
/** The rest of `@defun int name (int n)`, whose type is written where the name belongs. */
const C_PROTOTYPE = /^\**\w+ ?\((?:void|\w+ [^()]*)\)$/;
/** A title counts for as much as this many definitions or examples. */
const TITLE_VOTES = 5;
/** A manual is about another language than Lisp if it has this many times as much of that. */
const OUTWEIGHS = 2;
const OUTWEIGHS_BINDING = 10;

class Evidence {
  readonly votes: Record<LispDialect, number> = { elisp: 0, scheme: 0, "common-lisp": 0 };
  /** How many definitions and examples there are in each. */
  readonly amounts = { lisp: 0, c: 0, other: 0 };

  addSignature({ category, name: written, dataType, arguments: parameters }: Signature): void {
    const [kind, name] = [lineText(category), lineText(written, true)];
    const stated = languageOfCategory(kind);
    const isLispName = /\w-\w|^\*.+\*$|[?!]$/.test(name);
    if (stated) this.#add(stated);
    else if (!isLispName && (dataType.length > 0 || C_PROTOTYPE.test(lineText(parameters, true)))) this.#add("c");
    else if (!isLispName && (name.includes("_") || /^\(.*,/.test(lineText(parameters, true)))) this.#add("other");
    else {
      if (isLispName) this.amounts.lisp++;
      const habit = /^(?:\*.+\*|\+.+\+)$/.test(name) ? "common-lisp" : HABITS.find(([each]) => each.test(kind))?.[1];
      if (habit) this.votes[habit]++;
    }
  }

  addExample(example: Example): void {
    const [first] = example.blocks;
    if (first?.type !== "preformatted" || example.command === "display" || example.command === "format") return;
    const { text } = flatten(first.children);
    const { language } = analyzeExample(text, example);
    const isStated = languageNamed(example.language) !== undefined;
    // Any manual may show a shell command or a file of settings.
    if (language && (language === "c" || (isStated && PROGRAMMING.has(language)))) this.#add(language);
    if (isStated || language !== "elisp") return;
    const fitting = dialectsFitting(text);
    if (example.command === "lisp" || fitting.length < DIALECTS.length) this.amounts.lisp++;
    if (fitting.length < DIALECTS.length) for (const dialect of fitting) this.votes[dialect]++;
  }

  #add(language: string): void {
    if (isDialect(language)) this.votes[language]++;
    this.amounts[isDialect(language) ? "lisp" : language === "c" ? "c" : "other"]++;
  }
}

export function languageOfManual(document: Document, title: string, nodes: ManualNode[]): Manual["codeLanguage"] {
  const category = document.directoryCategory ?? "";
  if (EMACS.test(category)) return "elisp";
  const evidence = new Evidence();
  const { votes, amounts } = evidence;
  const opening = paragraphsText([...document.description, ...nodes.slice(0, 2).flatMap(({ blocks }) => blocks)]);
  for (const dialect of DIALECTS) {
    if (NAMED[dialect].title.test(`${title}\n${category}`)) votes[dialect] += TITLE_VOTES;
    if (NAMED[dialect].opening.test(opening)) votes[dialect]++;
  }
  if (votes.elisp === 0 && IN_OTHER_LANGUAGE.test(`${title}\n${category}\n${opening}`)) amounts.other++;
  for (const { blocks } of nodes) {
    walk(blocks, (element) => {
      if (element.type === "signature") evidence.addSignature(element);
      else if (element.type === "example") evidence.addExample(element);
      return element.type !== "paragraph" && element.type !== "example";
    });
  }
  const dialect = DIALECTS.reduce((best, each) => (votes[each] > votes[best] ? each : best));
  // A binding to Scheme or Common Lisp often documents several C functions for each of its own.
  const limit = (dialect === "elisp" ? OUTWEIGHS : OUTWEIGHS_BINDING) * (amounts.lisp + votes[dialect]);
  if (amounts.c + amounts.other <= limit) return dialect;
  return amounts.c > 0 && amounts.c * OUTWEIGHS >= amounts.other ? "c" : "other";
}
