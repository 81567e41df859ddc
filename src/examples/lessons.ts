import type { DatedExample, Topic } from "./model.ts";

/** An example, as one that teaches a name. */
export interface Lesson {
  example: DatedExample;
  topic: Pick<Topic, "title" | "path">;
}

/**
 * The examples of each name. One that is marked as its introduction is first. Those whose main name it is come before the
 * others, and a use before an error. Then the topic with the most of them leads, in its own order.
 */
export function lessonsByName(topics: Topic<DatedExample>[]): Map<string, Lesson[]> {
  const claims = topics.flatMap(({ title, path, sections }) =>
    sections
      .flatMap(({ examples }) => examples)
      .flatMap((example) => example.names.map((name, rank) => ({ name, rank, example, topic: { title, path } }))),
  );
  const byName = Map.groupBy(claims, ({ name }) => name);
  return new Map(
    byName.entries().map(([name, ofName]) => {
      const byTopic = Map.groupBy(ofName, ({ topic }) => topic.path);
      const shareOf = ({ topic }: Lesson) => byTopic.get(topic.path)?.length ?? 0;
      const fails = ({ example }: Lesson) => Number(example.error !== undefined);
      const isSecondary = ({ rank }: { rank: number }) => Number(rank > 0);
      const introduces = ({ example }: Lesson) => Number(example.introduces.includes(name));
      ofName.sort(
        (a, b) =>
          introduces(b) - introduces(a) ||
          isSecondary(a) - isSecondary(b) ||
          fails(a) - fails(b) ||
          shareOf(b) - shareOf(a),
      );
      return [name, ofName.map(({ example, topic }) => ({ example, topic }))];
    }),
  );
}
