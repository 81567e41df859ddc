/** `library/symbols.json`. Its fields are public: see docs/reference.md. */

import type { SiteHistory } from "../../editions/site-history.ts";
import { LIBRARY_FOLDER, type LibraryOutline } from "../../library/model.ts";
import { libraryParametersOf } from "../../releases/library-history.ts";
import { argumentsSince } from "../../releases/parameter-dates.ts";
import type { Producer } from "../site.ts";

function listSymbols({ release, files }: LibraryOutline, history: SiteHistory) {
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
    { path: `${LIBRARY_FOLDER}/symbols.json`, content: JSON.stringify(listSymbols(library.model, history)) },
  ];
  return [{ name: "symbols.json of the library", inputs: library.digest, run }];
};
