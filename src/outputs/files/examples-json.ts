/** `examples.json`. Its fields are public: see docs/reference.md. */

import type { DatedExample } from "../../examples/model.ts";
import type { Producer } from "../site.ts";

function listExamples(all: DatedExample[]) {
  const examples = all.map(({ title, names, since, note, code, result, error, url }) => ({
    title,
    names,
    since,
    note: note || undefined,
    code,
    result,
    error,
    url,
  }));
  return { format: 1, examples };
}

export const examplesJson: Producer = ({ examples }) => {
  if (!examples) return [];
  const run = () => [{ path: "examples.json", content: JSON.stringify(listExamples(examples.all)) }];
  return [{ name: "examples.json", inputs: examples.digest, run }];
};
