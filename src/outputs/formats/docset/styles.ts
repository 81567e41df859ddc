/** The site's styles, for engines as old as Chromium 87, which Debian 12's Zeal has. esbuild lowers the rest. */

import type { Site } from "../../site.ts";
import type { Trace } from "../../task.ts";
import { bundleStyles } from "../common/stylesheet.ts";

/** With 87 as its target, esbuild warns of nesting that needs `:is()`, which `expand` takes care of. */
const ENGINES = ["chrome88", "safari14"];

/** `initial` makes `var()` take its fallback, and a blank makes it give nothing. So one colour of each pair remains. */
const SCHEME_SWITCH =
  ":root{--if-light:initial;--if-dark: }@media (prefers-color-scheme:dark){:root{--if-light: ;--if-dark:initial}}";

/** Splits a list at its own commas. It ends with the text, or at a parenthesis that it did not open. */
function readList(css: string, start = 0): { items: string[]; end: number } {
  const items: string[] = [];
  let depth = 0;
  let from = start;
  let end = start;
  for (; end < css.length && (depth > 0 || css[end] !== ")"); end++) {
    if (css[end] === "(") depth++;
    else if (css[end] === ")") depth--;
    else if (css[end] === "," && depth === 0) {
      items.push(css.slice(from, end).trim());
      from = end + 1;
    }
  }
  return { items: [...items, css.slice(from, end).trim()], end };
}

function lowerLightDark(css: string): string {
  const [before = "", ...calls] = css.split("light-dark(");
  const lowered = calls.map((call) => {
    const { items, end } = readList(call);
    return `var(--if-light,${items[0]}) var(--if-dark,${items[1]})${call.slice(end + 1)}`;
  });
  return before + lowered.join("");
}

/** The selectors that together match what `selector` does, without `:is()` and `:where()`. */
function expand(selector: string): string[] {
  const call = /:(?:is|where)\(/.exec(selector);
  if (!call) return [selector];
  const { items, end } = readList(selector, call.index + call[0].length);
  return items.flatMap((item) => expand(selector.slice(0, call.index) + item + selector.slice(end + 1)));
}

/** An engine drops a whole rule for one selector that it does not know, so each doubtful one gets a rule of its own. */
function lowerSelectors(css: string): string {
  return css.replace(/(?<=^|[{}])([^{}@]+)(\{[^{}]*\})/g, (_, list: string, declarations: string) => {
    const selectors = readList(list).items.flatMap(expand);
    const groups = Map.groupBy(selectors, (selector) => (/:(?:has|not)\(/.test(selector) ? selector : ""));
    return [...groups.values()].map((group) => group.join(",") + declarations).join("");
  });
}

export async function docsetStyles(site: Site, trace: Trace): Promise<string> {
  return lowerSelectors(lowerLightDark(await bundleStyles("docset", ENGINES, site, trace))) + SCHEME_SWITCH;
}
