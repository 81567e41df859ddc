/** A table of every date of a node's names, with the old ones that their definitions leave out. */

import type { Element } from "hast";
import { identityOf } from "../../editions/edition.ts";
import { fullestOf } from "../../editions/signature-past.ts";
import type { SiteHistory } from "../../editions/site-history.ts";
import { classed, element } from "../../html/hast.ts";
import { linkTo } from "../../html/links/target.ts";
import { pathOf } from "../../manual/address.ts";
import type { DefinitionOutline, ManualOutline } from "../../manual/outline.ts";
import { changesOf, parameterSentences } from "../annotations/dates.ts";
import { claim } from "./claims.ts";

/** For the page at `path`. There is no table if the scan dates none of `definitions`. */
export function renderNameDates(
  definitions: DefinitionOutline[],
  manual: ManualOutline,
  history: SiteHistory,
  path: string,
): Element | undefined {
  const rows = [...Map.groupBy(definitions, identityOf).values()].map(fullestOf).flatMap((definition) => {
    const { since, orEarlier, removed } = history.standingOf(manual, definition) ?? {};
    if (!since) return [];
    const { name, node, id } = definition;
    const link = element("a", linkTo({ path: pathOf(manual, node), id }, path), [element("code", {}, name)]);
    const parameters = parameterSentences(changesOf(history.parametersOf(manual, definition)));
    const arrival = `${since}${orEarlier ? " or earlier" : ""}`;
    const life = removed ? `From ${arrival}, until Emacs ${removed} removed it. ` : `Since ${arrival}. `;
    return element("div", {}, [
      element("dt", {}, [removed ? claim("removed", removed, link) : claim("added", since, link)]),
      element("dd", {}, [life, ...parameters]),
    ]);
  });
  return rows.length > 0 ? classed("dl", "history-rows", rows) : undefined;
}
