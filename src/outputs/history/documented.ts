/** The names that the manual took up or let go, each with its true standing in Emacs. */

import type { Edition } from "../../editions/edition.ts";
import type { Standing } from "../../editions/site-history.ts";
import { type Child, element } from "../../html/hast.ts";
import type { DefinitionOutline } from "../../manual/outline.ts";
import { claim } from "./claims.ts";
import { definitionLink, type Href, nameList, type SummaryRow } from "./links.ts";

export interface ManualPage {
  href: Href;
  standingOf(edition: Edition, definition: DefinitionOutline): Standing | undefined;
}

function noted(name: Child, { namespace }: DefinitionOutline, { hasNamesake }: Standing, note: string): Child[] {
  return [name, " ", element("small", {}, hasNamesake ? `${namespace}, ${note}` : note)];
}

export function newlyDocumented(definitions: DefinitionOutline[], edition: Edition, page: ManualPage): SummaryRow {
  const names = definitions.map((definition) => {
    const link = definitionLink(page.href, edition, definition);
    const standing = page.standingOf(edition, definition);
    if (!standing) return [link];
    const { since, orEarlier } = standing;
    return noted(
      claim("added", since, link),
      definition,
      standing,
      `in Emacs since ${since}${orEarlier ? " or earlier" : ""}`,
    );
  });
  return ["Newly documented", nameList(names)];
}

/** `definitions` are those of `previous`, the last edition that has them. */
export function noLongerDocumented(definitions: DefinitionOutline[], previous: Edition, page: ManualPage): SummaryRow {
  const names = definitions.map((definition) => {
    const link = definitionLink(page.href, previous, definition);
    const standing = page.standingOf(previous, definition);
    if (!standing) return [link];
    const { removed, remainsIn } = standing;
    if (removed)
      return noted(claim("removed", removed, link), definition, standing, `removed from Emacs in ${removed}`);
    return remainsIn
      ? noted(claim("remains", remainsIn, link), definition, standing, `still in Emacs ${remainsIn}`)
      : [link];
  });
  return ["No longer in the manual", nameList(names)];
}
