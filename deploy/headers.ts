/** The one source of the site's HTTP headers. `npm run headers` writes the hosts' files from it. */

import { writeFileSync } from "node:fs";
import path from "node:path";
import { LISTS_FOLDER, PACKS_FOLDER } from "../src/offline/format.ts";

const POLICY = [
  "default-src 'self'",
  // Pagefind is WebAssembly. This allows no eval of JavaScript.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Icons are data: addresses in the style sheets.
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS = {
  "Content-Security-Policy": POLICY.join("; "),
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "strict-origin-when-cross-origin",
};

/** Each file in these is named by its content. */
export const IMMUTABLE_FOLDERS = ["assets", LISTS_FOLDER, PACKS_FOLDER, "pagefind/fragment", "pagefind/index"];
export const IMMUTABLE = "public, max-age=31536000, immutable";
export const REVALIDATED = "no-cache";

const NOTICE = "# Written by deploy/headers.ts: change that, and run it.";
const security = Object.entries(SECURITY_HEADERS);

/** Cloudflare joins the values of all the rules that match, and by itself has every file revalidated. */
const cloudflare = `${NOTICE}
/*
${security.map(([name, value]) => `  ${name}: ${value}\n`).join("")}
${IMMUTABLE_FOLDERS.map((folder) => `/${folder}/*\n  Cache-Control: ${IMMUTABLE}\n`).join("\n")}`;

/** A variable, since a location with an add_header of its own would lose the others. */
const nginx = `${NOTICE}
set $lispref_caching "${REVALIDATED}";
if ($uri ~ "/(${IMMUTABLE_FOLDERS.join("|")})/[^/]+$") {
    set $lispref_caching "${IMMUTABLE}";
}
add_header Cache-Control $lispref_caching;
${security.map(([name, value]) => `add_header ${name} "${value}" always;\n`).join("")}`;

/** By path from the project's root. */
export const HOST_FILES = { "public/_headers": cloudflare, "deploy/nginx-headers.conf": nginx };

if (import.meta.main) {
  for (const [name, text] of Object.entries(HOST_FILES))
    writeFileSync(path.join(import.meta.dirname, "..", name), text);
}
