/** The examples that stand under a definition, in a manual or in the library. */

import type { Element } from "hast";
import { counted } from "../../counted.ts";
import type { Lesson } from "../../examples/lessons.ts";
import { ABOUT_ID, EXAMPLES_INDEX, hasOutcome } from "../../examples/model.ts";
import type { RenderLessons } from "../context.ts";
import { classed, element } from "../hast.ts";
import { type IsSelf, renderBody, renderFacts } from "./example.ts";
import { ExamplePage, type ExampleTools } from "./page.ts";

/** The rest are only listed, so that a page of the manual stays the manual's. */
const MOST_SHOWN = 4;

function renderLesson({ example, topic }: Lesson, isOpen: boolean, page: ExamplePage, isSelf: IsSelf): Element {
  const summary = element("summary", {}, [element("span", {}, example.title), ...renderFacts(example)]);
  const label = `From the examples on ${topic.title}`;
  const origin = element("a", {
    className: ["origin", "icon", "icon-list"],
    href: page.href(example.url),
    title: label,
    ariaLabel: label,
  });
  return element("details", { open: isOpen }, [summary, origin, ...renderBody(example, page, isSelf)]);
}

function renderRest(lessons: Lesson[], page: ExamplePage): Element {
  const items = lessons.map(({ example: { url, title, since } }) =>
    element("li", { dataSince: since }, [element("a", { href: page.href(url) }, title), " "]),
  );
  const summary = element("summary", {}, [element("span", {}, counted(lessons.length, "more example"))]);
  return classed("details", "rest", [summary, classed("ul", "task-links", items)]);
}

function renderHead(shown: Lesson[], page: ExamplePage): Element {
  const isChecked = shown.some(({ example }) => hasOutcome(example));
  const about = {
    href: page.href(`${EXAMPLES_INDEX}#${ABOUT_ID}`),
    title: isChecked ? "The results were checked in Emacs" : undefined,
  };
  return element("p", {}, [
    element("b", {}, shown.length > 1 ? "Examples" : "Example"),
    " ",
    element("a", about, "Added by Lispref, written by a model"),
  ]);
}

export function lessonRenderer(lessonsByName: Map<string, Lesson[]>, tools: ExampleTools): RenderLessons {
  return (defined, path) => {
    if (!defined.some(({ name }) => lessonsByName.has(name))) return undefined;
    const page = new ExamplePage(path, tools);
    const taught = defined.flatMap(({ name, namespace }) =>
      (lessonsByName.get(name) ?? []).filter(({ example }) =>
        page.namespacesOf(name, example).some((each) => each === namespace),
      ),
    );
    const isSelf: IsSelf = (name) => defined.some((each) => each.name === name);
    const isSecondary = ({ example }: Lesson) => Number(!isSelf(example.names[0] ?? ""));
    const lessons = [...new Map(taught.map((lesson) => [lesson.example, lesson])).values()];
    if (lessons.length === 0) return undefined;
    lessons.sort((a, b) => isSecondary(a) - isSecondary(b));

    // A list of one would take as much room as the example does folded.
    const rest = lessons.length > MOST_SHOWN + 1 ? lessons.splice(MOST_SHOWN) : [];
    const content = [
      renderHead(lessons, page),
      ...lessons.map((lesson, index) => renderLesson(lesson, index === 0, page, isSelf)),
      ...(rest.length > 0 ? [renderRest(rest, page)] : []),
    ];
    return element("div", { className: ["lessons"], dataAdded: "" }, content);
  };
}
