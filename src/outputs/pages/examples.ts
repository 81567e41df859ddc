/** A page for each topic of the examples, and `examples/index.html`. */

import { type DatedExample, EXAMPLES_INDEX, examplesOf, type Topic } from "../../examples/model.ts";
import { loadHighlighter } from "../../html/code/load-highlighter.ts";
import { ExamplePage, type ExampleTools } from "../../html/examples/page.ts";
import { renderIndex, renderTopic } from "../../html/examples/topic.ts";
import type { IndexPart } from "../../html/library/index-page.ts";
import { serialize } from "../../html/serialize.ts";
import { parseCommentLine } from "../../library/docstring/parse.ts";
import { plainText } from "../../library/docstring/tree.ts";
import type { Page } from "../content.ts";
import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";

export interface ExamplesPageProps {
  description: string;
  /** The sidebar's lists: a topic's tasks, or the index's topics. */
  parts: IndexPart[];
}

type DatedTopic = Topic<DatedExample>;

function topicPage(topic: DatedTopic, tools: ExampleTools): Page<ExamplesPageProps> {
  const { path, title, introduction, sections } = topic;
  const parts = sections.map(
    ({ title, examples }): IndexPart => ({ title, links: examples.map(({ title, id }) => [title, `#${id}`]) }),
  );
  const description = `${title} in Emacs Lisp, by example. ${plainText(parseCommentLine(introduction))}`.trim();
  const html = serialize(renderTopic(topic, new ExamplePage(path, tools)));
  return { path, layout: "ExamplesPage", title, isListed: true, props: { description, parts }, html };
}

function indexPage(topics: DatedTopic[], tools: ExampleTools): Page<ExamplesPageProps> {
  const page = new ExamplePage(EXAMPLES_INDEX, tools);
  return {
    path: EXAMPLES_INDEX,
    layout: "ExamplesPage",
    title: "Examples",
    isListed: true,
    props: {
      description: `${examplesOf(topics).length} short examples of Emacs Lisp, by task, with results that Emacs checked.`,
      parts: [{ title: "Topics", links: topics.map(({ title, path }) => [title, page.href(path)]) }],
    },
    html: serialize(renderIndex(topics, page)),
  };
}

async function* renderExamples(topics: DatedTopic[], { symbols }: Site): AsyncGenerator<Page> {
  const tools = { symbols, highlighter: await loadHighlighter() };
  yield indexPage(topics, tools);
  for (const topic of topics) yield topicPage(topic, tools);
}

/** All that the examples' pages depend on. */
export function exampleInputs({ examples, current, library }: Site): unknown {
  return examples && [examples.digest, [...current, library].map((linked) => linked?.linkDigest)];
}

export function examplePages(site: Site): Batch[] {
  const { examples } = site;
  if (!examples) return [];
  const inputs = exampleInputs(site);
  return [{ name: "pages of the examples", inputs, run: () => renderExamples(examples.topics, site) }];
}
