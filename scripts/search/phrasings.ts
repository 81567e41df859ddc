/** Fails if content/phrasings names a node that the newest reference lacks. A build leaves such phrasings out silently. */

import path from "node:path";
import { loadManual } from "../../src/manual/load.ts";
import { PROJECT_ROOT } from "../../src/project.ts";
import { loadPhrasings, PHRASINGS_SOURCE } from "../../src/search/indexing/phrasings.ts";
import { catalog } from "../../src/sources/catalog.ts";
import { locateManuals } from "../../src/sources/locate.ts";
import { sourceSettings } from "../../src/sources/settings.ts";

const reference = catalog().filter(({ role }) => role === "reference");
for (const { entry, root } of await locateManuals(reference, { settings: sourceSettings(process.env, PROJECT_ROOT) })) {
  // Faults in the manual's text are the build's to report.
  const nodes = new Set(loadManual(entry, root, () => {}).nodes.map(({ name }) => name));
  const folder = path.join(PHRASINGS_SOURCE, entry.infoName);
  const phrased = new Set(loadPhrasings(folder).map(({ node }) => node));
  for (const node of phrased.difference(nodes)) {
    console.error(`${folder}: the manual has no node “${node}”. Rename it there, or remove its phrasings.`);
    process.exitCode = 1;
  }
  console.log(`${phrased.intersection(nodes).size} of the ${nodes.size} nodes of ${entry.id} have phrasings.`);
}
