/** Lispref's own examples. docs/examples.md describes their format. */

/** The folder of their pages, from the site's root. */
export const EXAMPLES_FOLDER = "examples";
export const EXAMPLES_INDEX = `${EXAMPLES_FOLDER}/index.html`;

/** The part of the index that says who wrote them, and how they were checked. */
export const ABOUT_ID = "examples.about";
/** Examples run with lexical binding, which came with this release. */
export const OLDEST_SINCE = "24.1";

export interface Place {
  file: string;
  line: number;
}

/** What evaluating an example gives. One that needs a screen or a person has neither. */
export interface Outcome {
  /** Its last value, as `prin1` prints it. */
  result?: string | undefined;
  /** The symbol of the error that it signals. */
  error?: string | undefined;
}

export interface TopicExample extends Outcome {
  /** The task, in a reader's words. */
  title: string;
  /** What it teaches, the main name first. */
  names: string[];
  /** Other words for the task, which only search reads. */
  also: string[];
  /** Those of its names whose definitions open it rather than another. */
  introduces: string[];
  /** Names in it are quoted as in a docstring. Empty if there is none. */
  note: string;
  code: string;
  /** The release in its `Since:` line. */
  statedSince?: string | undefined;
  /** Its place among the common tasks of the home page, if it is one. */
  featured?: number | undefined;
  /** Its anchor on its topic's page. */
  id: string;
  /** From the site's root, with the anchor. */
  url: string;
  /** Where its title is. */
  at: Place;
  /** The line on which its code starts. */
  codeLine: number;
  /** The line of its result or error, which may still be blank. */
  outcomeLine?: number | undefined;
  /** Whether that line is for an error. */
  expectsError: boolean;
}

export interface DatedExample extends TopicExample {
  /** The release of Emacs from which it runs. */
  since: string;
}

export interface Section<Item = TopicExample> {
  /** Empty for the examples before a topic's first section. */
  title: string;
  id: string;
  examples: Item[];
}

export interface Topic<Item = TopicExample> {
  title: string;
  introduction: string;
  /** Its page, from the site's root. */
  path: string;
  sections: Section<Item>[];
}

export interface ExampleFault {
  message: string;
  at: Place;
}

export type ReportFault = (fault: ExampleFault) => void;

export function examplesOf<Item>(topics: Topic<Item>[]): Item[] {
  return topics.flatMap(({ sections }) => sections.flatMap(({ examples }) => examples));
}

export const hasOutcome = ({ result, error }: Outcome) => result !== undefined || error !== undefined;

/** Where the character at `position` of an example's code is in its file. */
export function placeInCode({ at, code, codeLine }: TopicExample, position: number): Place {
  return { file: at.file, line: codeLine + code.slice(0, position).split("\n").length - 1 };
}

/** The comment that ends an example. */
export function writeOutcome({ result, error }: Outcome): string {
  return error === undefined ? `;; ⇒ ${result}` : `;; error→ ${error}`;
}
