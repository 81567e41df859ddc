/** Finds where a manual explains an escape or a read syntax that it neither indexes nor lists, such as `?\C-`. */

import type { Manual, ManualNode } from "../../manual/model.ts";
import { plainText } from "../../texinfo/text.ts";
import { walk } from "../../texinfo/walk.ts";

/** The opening of a character, of a modifier in a string, or of a number or an object: `?\t`, `\M-`, `#x`. Or a cookie. */
const NOTATION = /(?<![^\s(["])(?:\?\\(?:[ACHMSs]-|[A-Za-z^])|\\(?:[ACHMS]-|[NUux^])|#[box](?![g-z])|;;;###[a-z]+)/g;
/** A manual explains a notation in prose, and before the pages that merely use it. */
const WEIGHTS = { prose: 3, example: 1, later: 0.6 };

function countNotations(node: ManualNode): Map<string, number> {
  const counts = new Map<string, number>();
  walk(node.blocks, (element) => {
    const isSpan = element.type === "style" && (element.command === "samp" || element.command === "code");
    if (!isSpan && element.type !== "preformatted") return element.type !== "menu";
    for (const found of plainText(element.children, true).match(NOTATION) ?? []) {
      // A modifier is written in the same way in a character and in a string.
      const spellings = /[-^]$/.test(found) ? [found.replace(/^\??/, "?"), found.replace("?", "")] : [found];
      for (const each of spellings) counts.set(each, (counts.get(each) ?? 0) + WEIGHTS[isSpan ? "prose" : "example"]);
    }
    return false;
  });
  return counts;
}

/** The notations that each node explains. */
export function notationsByNode({ nodes }: Manual): Map<ManualNode, string[]> {
  const best = new Map<string, { node: ManualNode; score: number; pages: number }>();
  for (const node of nodes) {
    for (const [notation, count] of countNotations(node)) {
      const known = best.get(notation) ?? { node, score: 0, pages: 0 };
      const score = count * WEIGHTS.later ** known.pages;
      best.set(notation, { ...(score > known.score ? { node, score } : known), pages: known.pages + 1 });
    }
  }
  const byNode = Map.groupBy(best, ([, { node }]) => node);
  return new Map(Array.from(byNode, ([node, found]) => [node, found.map(([notation]) => notation)]));
}
