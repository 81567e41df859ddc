/** Makes the tables of examples and phrasings. */

import path from "node:path";
import {
  type DatedExample,
  EXAMPLES_FOLDER,
  examplesOf,
  hasOutcome,
  type Topic,
  writeOutcome,
} from "../../examples/model.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import type { ManualInfo } from "../model.ts";
import { shorten } from "../storage/columns.ts";
import { EXAMPLES, type ExampleRow, PHRASINGS, usualExampleAnchor } from "../storage/tables.ts";
import { type StoredTable, storeTable } from "../storage/write.ts";
import { truncate } from "./passages.ts";
import type { NodePhrasings } from "./phrasings.ts";

/** A row shows at most this many lines of code. */
const MOST_LINES = 6;

export const EXAMPLES_INFO: ManualInfo = {
  id: EXAMPLES_FOLDER,
  infoName: EXAMPLES_FOLDER,
  label: "Examples",
  language: "en",
};

/** Long code is cut down to the lines around the first use of the main name. */
export function linesToShow({ code, names: [name] }: Pick<DatedExample, "code" | "names">): string {
  const lines = code.split("\n").filter((line) => line.trim());
  if (lines.length <= MOST_LINES) return lines.join("\n");
  const use = lines.findIndex((line) => line.split(/[\s()[\]'`,#]+/).includes(name ?? ""));
  const start = use < MOST_LINES - 1 ? 0 : Math.min(use - 1, lines.length - (MOST_LINES - 1));
  const rest = start > 0 ? ["…", ...lines.slice(start)] : lines;
  return (rest.length > MOST_LINES ? [...rest.slice(0, MOST_LINES - 1), "…"] : rest).join("\n");
}

function rowOf(example: DatedExample, topic: Topic<DatedExample>): ExampleRow {
  return {
    ...example,
    topic: { title: topic.title, file: path.posix.relative(EXAMPLES_FOLDER, topic.path) },
    anchor: shorten(example.id, usualExampleAnchor(example.title)),
    code: linesToShow(example),
    outcome: hasOutcome(example) ? truncate(writeOutcome(example)) : "",
  };
}

export function storeExamples(topics: Topic<DatedExample>[]): StoredTable {
  const rows = topics.flatMap((topic) => examplesOf([topic]).map((example) => rowOf(example, topic)));
  return storeTable(EXAMPLES, rows);
}

/** The phrasings of a node that the manual lacks are left out: another release of it may have other nodes. */
export function storePhrasings({ id, nodes }: ManualOutline, phrased: NodePhrasings[]): StoredTable {
  const byName = Map.groupBy(phrased, ({ node }) => node);
  const rows = nodes.flatMap(({ name, file }) => {
    const phrasings = byName.get(name)?.flatMap((node) => node.phrasings);
    return phrasings?.length ? { page: `${id}/${file}`, phrasings } : [];
  });
  return storeTable(PHRASINGS, rows);
}
