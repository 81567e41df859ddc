import { dateTopics } from "../analysis/examples.ts";
import { digestOfData } from "../digest.ts";
import { type Lesson, lessonsByName } from "../examples/lessons.ts";
import { loadTopics } from "../examples/load.ts";
import { type DatedExample, examplesOf, type Topic } from "../examples/model.ts";
import { projectFacts } from "../releases/facts.ts";
import type { Task } from "./task.ts";

export const readExamples = (folder: string): Task<Topic<DatedExample>[]> => ({
  name: "the examples",
  inputs: folder,
  compute({ report, onLookup }) {
    const parsed = loadTopics(
      folder,
      (fault) => report({ ...fault, code: "bad-example", severity: "error" }),
      onLookup,
    );
    return dateTopics(parsed, projectFacts());
  },
});

/** Lispref's own examples, each with the release from which it runs. */
export class SiteExamples {
  /** Changes with any edit to them. */
  readonly digest: string;
  /** By title. */
  readonly topics: Topic<DatedExample>[];
  /** In the order of the topics. */
  readonly all: DatedExample[];
  /** Those that the home page shows, in its order. */
  readonly featured: DatedExample[];
  /** The examples that teach each name. */
  readonly lessons: Map<string, Lesson[]>;

  constructor(topics: Topic<DatedExample>[]) {
    this.digest = digestOfData(topics);
    this.topics = topics;
    this.all = examplesOf(topics);
    this.featured = this.all.filter(({ featured }) => featured).sort((a, b) => (a.featured ?? 0) - (b.featured ?? 0));
    this.lessons = lessonsByName(topics);
  }

  /** Changes only when what stands under one of `definitions` might, so that an edit spares the other manuals. */
  digestUnder(definitions: { name: string }[]): string {
    const shown = definitions.flatMap(({ name }) => this.lessons.get(name) ?? []);
    return digestOfData(shown.map(({ example: { at, codeLine, outcomeLine, also, ...rest }, topic }) => [rest, topic]));
  }
}
