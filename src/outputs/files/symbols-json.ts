/** `<manual>/symbols.json`. Its fields are public: see docs/reference.md. */

import type { SiteHistory } from "../../editions/site-history.ts";
import { libraryName } from "../../library/loading.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import { argumentsSince } from "../../releases/parameter-dates.ts";
import type { Producer } from "../site.ts";

function listSymbols(manual: ManualOutline, history: SiteHistory) {
  const symbols = manual.definitions
    .filter((definition) => !definition.imaginary)
    .map((definition) => {
      const facts = history.factsOf(manual, definition);
      return {
        name: definition.name,
        kind: definition.kind,
        arguments: definition.arguments,
        summary: definition.summary,
        url: `${definition.node.file}#${definition.id}`,
        since: facts?.since,
        argumentsSince: argumentsSince(definition.arguments, history.parametersOf(manual, definition)),
        library: facts && libraryName(facts.source),
        obsolete: facts?.obsolete,
        language: definition.language,
      };
    });
  return { format: 1, symbols };
}

export const symbolsJson: Producer = ({ manuals, history, digestOfDates }) =>
  manuals.map(({ id, digest, outline }) => ({
    name: `symbols.json of ${id}`,
    inputs: [digest, digestOfDates],
    run: () => [{ path: `${id}/symbols.json`, content: JSON.stringify(listSymbols(outline, history)) }],
  }));
