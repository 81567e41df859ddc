// Node runs TypeScript by itself, except under node_modules, which is where an installed Lispref is.
import { readFileSync } from "node:fs";
import { registerHooks, stripTypeScriptTypes } from "node:module";

const SOURCE = new URL("../src/", import.meta.url).href;

registerHooks({
  load(url, context, next) {
    if (!url.startsWith(SOURCE) || !url.endsWith(".ts")) return next(url, context);
    return { format: "module", source: stripTypeScriptTypes(readFileSync(new URL(url), "utf8")), shortCircuit: true };
  },
});
