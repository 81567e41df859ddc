/** All the work of compiling a site. A unit may use the results of earlier rounds, and of the tasks that it `needs`. */

import { compareReleases } from "../releases/release.ts";
import { withoutKnownFaults } from "./diagnostics.ts";
import { addresses } from "./files/addresses.ts";
import { icons } from "./files/icons.ts";
import { manifest } from "./files/manifest.ts";
import { openSearch } from "./files/opensearch.ts";
import { examplesJson, librarySymbols, symbolsJson } from "./files/public-json.ts";
import { downloadBatches } from "./formats/index.ts";
import { historyPages } from "./history/pages.ts";
import { examplePages } from "./pages/examples.ts";
import { homePage } from "./pages/home.ts";
import { libraryPages } from "./pages/library.ts";
import { nodePages } from "./pages/nodes.ts";
import { symbolListPages } from "./pages/symbol-lists.ts";
import { searchBatches, searchReadings } from "./search.ts";
import { matchNodes, otherReadings, type Producer, type Site } from "./site.ts";
import type { Batch, Task } from "./task.ts";

/** One producer for each kind of page, and for each file that goes with them. The long ones come first. */
const PRODUCERS: Producer[] = [
  nodePages,
  historyPages,
  libraryPages,
  symbolListPages,
  examplePages,
  homePage,
  symbolsJson,
  librarySymbols,
  examplesJson,
  addresses,
  openSearch,
  manifest,
  icons,
];

function matchEditions({ manuals }: Site): Task<unknown>[] {
  const editions = manuals
    .filter(({ entry }) => entry.edition)
    .sort((a, b) => compareReleases(a.entry.release ?? "", b.entry.release ?? ""));
  return editions.flatMap((older, index) =>
    editions.slice(index + 1, index + 2).map((newer) => matchNodes(older, newer)),
  );
}

/** Reports the references that lead nowhere, so that `--strict` fails before any page is replaced. */
const checkReferences = (site: Site) =>
  site.manuals.map(
    (manual): Task<void> => ({
      name: `references of ${manual.id}`,
      inputs: site.digestWithLinks(manual),
      group: manual.group,
      compute: ({ report }) => site.references.check(manual.model, withoutKnownFaults(manual.entry, report)),
    }),
  );

export const ROUNDS = {
  sources: (site) => [
    ...otherReadings(site.plan),
    ...site.manuals.map(({ reading }) => reading),
    ...searchReadings(site),
  ],
  links: (site) => [...checkReferences(site), ...matchEditions(site)],
  pages: (site) => PRODUCERS.flatMap((producer) => producer(site)),
  search: searchBatches,
  downloads: downloadBatches,
} satisfies Record<string, (site: Site) => (Task<unknown> | Batch)[] | Promise<Batch[]>>;

export type Round = keyof typeof ROUNDS;
