/** `all_symbols.html`, for each manual that has definitions. */

import { element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { renderSymbolList } from "../../html/symbol-list.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import { isOlderEdition } from "../../sources/entry.ts";
import type { Page } from "../content.ts";
import { SYMBOLS_FILE } from "../describe.ts";
import type { Site } from "../site.ts";
import type { SiteManual } from "../site-manual.ts";
import type { Batch } from "../task.ts";
import { type ManualPageProps, type Position, positionUnder } from "./navigation.ts";

function symbolList({ outline }: SiteManual, position: Position, { history }: Site): Page<ManualPageProps> {
  const path = `${outline.id}/${SYMBOLS_FILE}`;
  const title = "All symbols";
  const description = `Every function, variable and other definition of ${outline.title}, by kind and letter.`;
  const { content, landmarks } = renderSymbolList(outline, path, (each) => history.datedSince(outline, each));
  return {
    path,
    layout: "ManualPage",
    title,
    manual: outline.id,
    isListed: !isOlderEdition(outline),
    props: { description, ...position, landmarks, stylesheet: "symbols.css", script: "library.js" },
    html: serialize([element("h1", {}, title), ...content]),
  };
}

export function symbolListPages(site: Site): Batch[] {
  return site.manuals
    .filter(({ description }) => description.definitions > 0)
    .map((manual) => {
      const position = positionUnder(manual.outline.nodes[0] as NodeOutline, manual.outline, site.lineage);
      return {
        name: `symbol list of ${manual.id}`,
        inputs: [manual.digest, position, site.digestOfDates],
        run: () => [symbolList(manual, position, site)],
      };
    });
}
