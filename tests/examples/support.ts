import { dateExample } from "../../src/analysis/examples.ts";
import { examplesOf } from "../../src/examples/model.ts";
import { parseTopic } from "../../src/examples/parse.ts";
import { FACTS_FOLDER, loadFacts } from "../../src/releases/facts.ts";

export const scanned = loadFacts(FACTS_FOLDER);

/** One example as a file has it. */
export const entry = (title, names, body) => `;;;;; ${title}\n;; Names: ${names}\n${body}\n\n`;

export const topicText = (...entries) => `;;; Things\n\n${entries.join("")}`;

export function exampleOf(body, names = "x") {
  const topic = parseTopic(topicText(entry("Do it", names, body)), "things.el", ({ message }) => {
    throw new Error(message);
  });
  return dateExample(examplesOf([topic])[0], scanned);
}
