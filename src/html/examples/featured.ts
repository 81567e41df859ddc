/** The examples on the home page. Each has only its title and its code: its note is on its topic's page. */

import type { DatedExample } from "../../examples/model.ts";
import { type Content, classed, element } from "../hast.ts";
import { renderBody, renderFacts } from "./example.ts";
import type { ExamplePage } from "./page.ts";

export function renderFeatured(examples: DatedExample[], page: ExamplePage): Content {
  return examples.map((example) => {
    const heading = element("h3", {}, [element("a", { href: page.href(example.url) }, example.title)]);
    const head = classed("div", "task-head", [heading, ...renderFacts(example)]);
    return classed("div", "task", [head, ...renderBody({ ...example, note: "" }, page)]);
  });
}
