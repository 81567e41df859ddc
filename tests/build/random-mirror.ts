/** A mirror of small made-up manuals, and random edits to them. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";

const MAIN_FILES = {
  newest: "emacs-30.2/doc/lispref/elisp.texi",
  previous: "emacs-29.4/doc/lispref/elisp.texi",
  oldest: "emacs-28.2/doc/lispref/elisp.texi",
  cl: "emacs-30.2/doc/misc/cl.texi",
};
const UNREAD_FILES = [
  ...["28.2", "29.4", "30.2"].map((release) => `emacs-${release}/doc/emacs/docstyle.texi`),
  "emacs-30.2/doc/misc/doclicense.texi",
];
/** What chooses those manuals. */
export const CHOICE = { only: ["elisp", "cl", "library"], editions: ["28", "29"] };

const WORDS = "soil seed rain frost hedge root leaf stem bloom weed mulch trench".split(" ");
const PLOTS = ["Beds", "Paths", "Ponds", "Sheds"];

/** Every manual refers to the others' nodes and names, so that an edit to one changes the pages of the rest. */
function manualOf(prefix: string, other: string, otherPrefix: string) {
  const sectionOf = (chapter: string, number: number) => ({
    name: `${chapter} ${number}`,
    title: `${chapter}, Part ${number}`,
    text: `${WORDS.slice(number).join(" ")} in the ${chapter}. @xref{${chapter} 1,,,${other}}. Use @code{${otherPrefix}-${chapter.toLowerCase()}-${number}} and @code{rake-${chapter.toLowerCase()}}.`,
    definitions: [{ name: `${prefix}-${chapter.toLowerCase()}-${number}`, parameters: "depth" }],
  });
  return {
    macro: "spade",
    hasPicture: false,
    chapters: PLOTS.map((name) => ({ name, sections: [1, 2].map((number) => sectionOf(name, number)) })),
  };
}

/** The library defines names that the manuals define too, and names that they only mention. */
function libraryOf() {
  return PLOTS.map((plot) => plot.toLowerCase()).map((name) => ({
    name,
    functions: [`dig-${name}-1`, `rake-${name}`].map((name) => ({
      name,
      parameters: "depth",
      docstring: "Work at DEPTH, after `dig-ponds-2' or `rake-sheds'.\nSee Info node `(elisp)Beds 1'.",
    })),
  }));
}

const pick = (list, at: number) => list[at % list.length];
const sectionsOf = (manual) => manual.chapters.flatMap(({ sections }) => sections);

/** Each edit takes the state, one of its manuals, and two random numbers. */
const EDITS = {
  "a node renamed"(_, manual, a, b) {
    pick(sectionsOf(manual), a).name += ` ${pick(WORDS, b)}`;
  },
  "a node retitled"(_, manual, a, b) {
    pick(sectionsOf(manual), a).title += ` @code{${pick(WORDS, b)}}`;
  },
  "a node reworded"(_, manual, a, b) {
    pick(sectionsOf(manual), a).text += `\n@cindex ${pick(WORDS, b)}\nMind the ${pick(WORDS, b)}.`;
  },
  "a definition moved"(_, manual, a, b) {
    const holders = sectionsOf(manual).filter(({ definitions }) => definitions.length > 0);
    const from = pick(holders, a);
    const others = sectionsOf(manual).filter((section) => section !== from);
    if (from) pick(others, b).definitions.push(from.definitions.pop());
  },
  "an argument added"(_, manual, a, b) {
    const definition = pick(
      sectionsOf(manual).flatMap(({ definitions }) => definitions),
      a,
    );
    if (definition) definition.parameters += ` ${pick(WORDS, b)}`;
  },
  "a macro changed"(_, manual, a) {
    manual.macro += ` and ${pick(WORDS, a)}`;
  },
  "a file removed"(_, manual, a) {
    if (manual.chapters.length > 1) manual.chapters.splice(a % manual.chapters.length, 1);
  },
  "a picture added or removed"(_, manual) {
    manual.hasPicture = !manual.hasPicture;
  },
  "a docstring reworded"({ library }, _, a, b) {
    pick(pick(library, a).functions, b).docstring += `\nMind the ${pick(WORDS, b)}.`;
  },
  "a function given a parameter"({ library }, _, a, b) {
    pick(pick(library, a).functions, b).parameters += ` ${pick(WORDS, b)}`;
  },
  "a Lisp file renamed"({ library }, _, a, b) {
    pick(library, a).name += `-${pick(WORDS, b)}`;
  },
  "a flag changed"(state, _, a) {
    state.site = `https://example.org/${a}/`;
    state.flags = state.flags.WINTER ? {} : { WINTER: "1" };
  },
};

export const EDIT_KINDS = Object.keys(EDITS);

/** An edit of each of `kinds`, in a random order and at random places. One seed always gives the same. */
export function randomEdits(seed: number, kinds = EDIT_KINDS) {
  const place = fc.record({ manual: fc.constantFrom(...Object.keys(MAIN_FILES)), a: fc.nat(999), b: fc.nat(999) });
  const order = fc.shuffledSubarray(kinds, { minLength: kinds.length });
  const [shuffled] = fc.sample(fc.noBias(order), { seed, numRuns: 1 });
  const places = fc.sample(fc.noBias(place), { seed, numRuns: kinds.length });
  return shuffled.map((kind, at) => ({ kind, ...places[at] }));
}

function chapterSource({ name, sections }): string {
  const sectionSource = (section) => [
    `@node ${section.name}\n@section ${section.title}\n\n${section.text} Bring a @tool{}.\n`,
    ...section.definitions.map(({ name, parameters }) => `@defun ${name} ${parameters}\nIt digs.\n@end defun\n`),
  ];
  return [`@node ${name}\n@chapter ${name}\n`, ...sections.flatMap(sectionSource)].join("\n");
}

function filesOf(main: string, { macro, chapters, hasPicture }): Record<string, string> {
  const beside = (name: string) => join(dirname(main), name);
  const source = `@settitle Garden\n@macro tool\n${macro}\n@end macro\n@node Top\n@top Garden\n@image{plan}
@ifset WINTER\nIt is cold.\n@end ifset\n${chapters.map(({ name }) => `@include ${name}.texi\n`).join("")}
@node Index\n@unnumbered Index\n@printindex cp\n@printindex fn\n@bye\n`;
  return Object.fromEntries([
    [main, source],
    ...chapters.map((chapter) => [beside(`${chapter.name}.texi`), chapterSource(chapter)]),
    ...(hasPicture ? [[beside("plan.txt"), "+--+\n"]] : []),
  ]);
}

function lispFileOf({ name, functions }): [string, string] {
  const forms = functions.map(
    ({ name, parameters, docstring }) => `(defun ${name} (${parameters})\n  "${docstring}"\n  depth)\n`,
  );
  return [`emacs-30.2/lisp/${name}.el`, `;;; ${name}.el --- Tools\n\n${forms.join("\n")}\n(provide '${name})\n`];
}

export class RandomMirror {
  /** `--site`, and the flags that each manual is read with. */
  site = undefined;
  flags = {};
  readonly library = libraryOf();
  readonly folder: string;
  readonly #manuals = {
    newest: manualOf("dig", "cl", "cl"),
    previous: manualOf("dig", "cl", "cl"),
    oldest: manualOf("dig", "cl", "cl"),
    cl: manualOf("cl", "elisp", "dig"),
  };

  constructor(folder: string) {
    this.folder = folder;
    this.#write();
  }

  apply({ kind, manual, a, b }): void {
    EDITS[kind](this, this.#manuals[manual], a, b);
    this.#write();
  }

  #write(): void {
    rmSync(this.folder, { recursive: true, force: true });
    const sources = Object.entries(MAIN_FILES).flatMap(([key, main]) =>
      Object.entries(filesOf(main, this.#manuals[key])),
    );
    for (const [name, text] of [
      ...UNREAD_FILES.map((name) => [name, ""]),
      ...sources,
      ...this.library.map(lispFileOf),
    ]) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }
}
