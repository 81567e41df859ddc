/** `symbols.json` of each manual and of the library, and `examples.json`. Their fields are public: see docs/reference.md. */

import type { SiteHistory } from "../../editions/site-history.ts";
import type { DatedExample } from "../../examples/model.ts";
import { libraryName } from "../../library/loading.ts";
import { LIBRARY_FOLDER, type Library } from "../../library/model.ts";
import type { ManualOutline } from "../../manual/outline.ts";
import { libraryParametersOf } from "../../releases/library-history.ts";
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

function listLibrarySymbols({ release, files }: Library, history: SiteHistory) {
  const symbols = files.flatMap((file) =>
    file.definitions.map((symbol) => {
      const facts = history.library?.factsOf(symbol);
      return {
        name: symbol.name,
        kind: symbol.kind,
        arguments: symbol.arguments,
        summary: symbol.summary,
        url: `${symbol.page}#${symbol.id}`,
        library: file.name,
        since: facts?.since,
        argumentsSince: facts && argumentsSince(symbol.arguments, libraryParametersOf(symbol, facts)),
        aliasOf: symbol.aliasOf,
        obsolete: symbol.obsolete && { since: symbol.obsolete.since, use: symbol.obsolete.use },
      };
    }),
  );
  return { format: 1, release, symbols };
}

export const librarySymbols: Producer = ({ library, history }) => {
  if (!library) return [];
  const run = () => [
    { path: `${LIBRARY_FOLDER}/symbols.json`, content: JSON.stringify(listLibrarySymbols(library.model, history)) },
  ];
  return [{ name: "symbols.json of the library", inputs: library.digest, run }];
};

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
