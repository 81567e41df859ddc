/** The names that the manual took up or let go, each with its true standing in Emacs. */

import { type Child, element } from "../../html/hast.ts";
import type { Definition } from "../../manual/model.ts";
import type { Edition } from "../edition.ts";
import type { Standing } from "../site-history.ts";
import { claim } from "./claims.ts";
import { definitionLink, type Href, nameList, type SummaryRow } from "./links.ts";

export interface ManualPage {
  href: Href;
  standingOf(edition: Edition, definition: Definition): Standing | undefined;
}

const noted = (name: Child, note: string) => [name, " ", element("small", {}, note)];

export function newlyDocumented(definitions: Definition[], edition: Edition, page: ManualPage): SummaryRow {
  const names = definitions.map((definition) => {
    const link = definitionLink(page.href, edition, definition);
    const { since, orEarlier } = page.standingOf(edition, definition) ?? {};
    if (!since) return [link];
    return noted(claim("added", since, link), `in Emacs since ${since}${orEarlier ? " or earlier" : ""}`);
  });
  return ["Newly documented", nameList(names)];
}

/** `definitions` are those of `previous`, the last edition that has them. */
export function noLongerDocumented(definitions: Definition[], previous: Edition, page: ManualPage): SummaryRow {
  const names = definitions.map((definition) => {
    const link = definitionLink(page.href, previous, definition);
    const { removed, remainsIn } = page.standingOf(previous, definition) ?? {};
    if (removed) return noted(claim("removed", removed, link), `removed from Emacs in ${removed}`);
    return remainsIn ? noted(claim("remains", remainsIn, link), `still in Emacs ${remainsIn}`) : [link];
  });
  return ["No longer in the manual", nameList(names)];
}
