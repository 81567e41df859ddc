import { introductionOf } from "./introduction.ts";
import type { DatedExample, Topic } from "./model.ts";

/** An example, as one that teaches a name. */
export interface Lesson {
  example: DatedExample;
  topic: Pick<Topic, "title" | "path">;
}

const topicOf = ({ topic }: Lesson) => topic.path;

/**
 * Those whose main name it is come before the others, and a use before an error. Then the topic with the most of them
 * leads, in its own order. Last, the best introduction among the first kind moves to the front.
 */
function ordered(name: string, lessons: Lesson[]): Lesson[] {
  const byTopic = Map.groupBy(lessons, topicOf);
  const shareOf = (lesson: Lesson) => byTopic.get(topicOf(lesson))?.length ?? 0;
  const tierOf = ({ example }: Lesson) => 2 * Number(example.names[0] !== name) + Number(example.error !== undefined);
  const sorted = lessons.toSorted((a, b) => tierOf(a) - tierOf(b) || shareOf(b) - shareOf(a));
  const [candidates = []] = Map.groupBy(sorted, tierOf).values();
  const topics = [...Map.groupBy(candidates, topicOf).values()].map((ofTopic) => ofTopic.map(({ example }) => example));
  const introduction = introductionOf(name, topics);
  return sorted.sort((a, b) => Number(b.example === introduction) - Number(a.example === introduction));
}

/** The examples of each name, the best introduction first. */
export function lessonsByName(topics: Topic<DatedExample>[]): Map<string, Lesson[]> {
  const claims = topics.flatMap(({ title, path, sections }) =>
    sections
      .flatMap(({ examples }) => examples)
      .flatMap((example) => example.names.map((name) => ({ name, lesson: { example, topic: { title, path } } }))),
  );
  return new Map(
    Map.groupBy(claims, ({ name }) => name)
      .entries()
      .map(([name, ofName]) => [
        name,
        ordered(
          name,
          ofName.map(({ lesson }) => lesson),
        ),
      ]),
  );
}
