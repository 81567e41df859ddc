/** `npm run names` lists the newest reference's names and nodes. With `--check`, it fails if the list is out of date. */

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { formatReferenceNames, REFERENCE_NAMES_FILE } from "../src/html/links/reference-names.ts";
import { loadManual } from "../src/manual/load.ts";
import { PROJECT_ROOT } from "../src/project.ts";
import { catalog } from "../src/sources/catalog.ts";
import { locateManuals } from "../src/sources/locate.ts";
import { sourceSettings } from "../src/sources/settings.ts";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });
const reference = catalog().filter(({ role }) => role === "reference");
for (const { entry, root } of await locateManuals(reference, { settings: sourceSettings(process.env, PROJECT_ROOT) })) {
  // Faults in the manual's text are the build's to report.
  const text = formatReferenceNames(loadManual(entry, root, () => {}));
  if (!values.check) writeFileSync(REFERENCE_NAMES_FILE, text);
  else if (text !== readFileSync(REFERENCE_NAMES_FILE, "utf8")) {
    console.error(`${REFERENCE_NAMES_FILE} is out of date. Run “npm run names”.`);
    process.exitCode = 1;
  }
}
