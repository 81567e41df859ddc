/** `npm run icons` draws Lispref's PNG icons from content/icons/icon.svg. */

import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DEFAULT_ACCENT, drawAppIcons, OWN_ICONS } from "../src/outputs/files/icons.ts";

for await (const icon of drawAppIcons(readFileSync(path.join(OWN_ICONS, "icon.svg")), DEFAULT_ACCENT)) {
  writeFileSync(path.join(OWN_ICONS, icon.path), icon.content);
}
