import { addresses } from "./addresses.ts";
import { examplesJson } from "./examples-json.ts";
import type { Format } from "./format.ts";
import { icons } from "./icons.ts";
import { librarySymbols } from "./library-symbols.ts";
import { manifest } from "./manifest.ts";
import { openSearch } from "./opensearch.ts";
import { sitemap } from "./sitemap.ts";
import { symbolsJson } from "./symbols-json.ts";

export const FORMATS: Format[] = [
  symbolsJson,
  librarySymbols,
  examplesJson,
  addresses,
  sitemap,
  openSearch,
  manifest,
  icons,
];
