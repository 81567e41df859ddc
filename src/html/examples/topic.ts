/** A topic's page, `examples/index.html`, and the examples on the home page. */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import { ABOUT_ID, type DatedExample, EXAMPLES_INDEX, examplesOf, type Topic } from "../../examples/model.ts";
import { renderFilter } from "../filter.ts";
import { type Content, classed, element, joined } from "../hast.ts";
import { renderBody, renderFacts, renderProse } from "./example.ts";
import type { ExamplePage } from "./page.ts";

type DatedTopic = Topic<DatedExample>;

function renderTask(example: DatedExample, heading: string, page: ExamplePage): Element {
  const { id, title, names } = example;
  const taught = names.map((name) => page.name(name, page.targetOf(name, example)));
  return classed("div", "task", [
    element(heading, { id }, [element("a", { href: `#${id}` }, title)]),
    classed("p", "taught", [...joined(taught, " "), ...renderFacts(example)]),
    ...renderBody(example, page),
  ]);
}

export function renderTopic({ title, introduction, sections }: DatedTopic, page: ExamplePage): Content {
  const credit = [
    "A model wrote these examples, and Emacs ",
    element("a", { href: page.href(`${EXAMPLES_INDEX}#${ABOUT_ID}`) }, "checked each result"),
    ". Those without one were not run.",
  ];
  return [
    element("h1", {}, title),
    ...(introduction ? [classed("p", "subtitle", renderProse(introduction, page))] : []),
    classed("p", "file-facts", [element("span", {}, credit)]),
    ...sections.flatMap(({ title, id, examples }) => [
      ...(title ? [element("h2", { id }, title)] : []),
      ...examples.map((example) => renderTask(example, title ? "h3" : "h2", page)),
    ]),
  ];
}

function renderTaskList(topic: DatedTopic, page: ExamplePage): Element {
  const rows = examplesOf([topic]).map(({ url, title, names, since }) =>
    element("li", { dataSince: since }, [
      element("a", { href: page.href(url) }, title),
      " ",
      element("code", {}, names.join(" ")),
      " ",
    ]),
  );
  const heading = element("h3", {}, [element("a", { href: page.href(topic.path) }, topic.title)]);
  return element("section", { dataGroup: "" }, [heading, classed("ul", "task-links", rows)]);
}

function renderAbout(): Element {
  const paragraphs = [
    [
      "These examples are Lispref’s own, and no part of any manual. A language model wrote them, with their titles and notes. ",
      "Each result is what Emacs printed when it evaluated the code, with lexical binding, in an empty buffer of ",
      element("code", { className: ["whole"] }, "emacs -Q"),
      ". An example that needs a screen, a person or a network has no result, and is marked “Not run”.",
    ],
    [
      "“Since” is worked out from the functions, variables and arguments that an example uses. ",
      "The site marks the examples that are too new for your Emacs, once you choose its release in the settings.",
    ],
  ];
  const heading = element("h2", { id: ABOUT_ID }, "About the examples");
  return classed("section", "about", [heading, ...paragraphs.map((parts) => element("p", {}, parts))]);
}

export function renderIndex(topics: DatedTopic[], page: ExamplePage): Content {
  const tiles = topics.map((topic) =>
    element("a", { href: page.href(topic.path) }, [
      topic.title,
      " ",
      element("small", {}, String(examplesOf([topic]).length)),
    ]),
  );
  const count = counted(examplesOf(topics).length, "task");
  return [
    element("h1", {}, "Examples"),
    classed(
      "p",
      "subtitle",
      `${count} in Emacs Lisp, each done in a few lines. A model wrote them, and Emacs checked each result that is shown.`,
    ),
    renderFilter("Filter the tasks by a word or a name", [
      classed("div", "overview", [classed("p", "topics", joined(tiles, " ")), renderAbout()]),
      element("h2", {}, "Tasks by topic"),
      ...topics.map((topic) => renderTaskList(topic, page)),
    ]),
  ];
}

/** Each has only its title and its code: its note is on its topic's page. */
export function renderFeatured(examples: DatedExample[], page: ExamplePage): Content {
  return examples.map((example) => {
    const heading = element("h3", {}, [element("a", { href: page.href(example.url) }, example.title)]);
    const head = classed("div", "task-head", [heading, ...renderFacts(example)]);
    return classed("div", "task", [head, ...renderBody({ ...example, note: "" }, page)]);
  });
}
