/** A search as an address: `search.html?q=…&manual=cl&kind=function&edition=28`. */

import type { Filter } from "../../search/engine.ts";
import { root } from "../root.ts";
import { kindNamed } from "./filters.ts";

export interface SearchState {
  text: string;
  filter: Filter;
  edition: number | undefined;
}

/** Keeps an address within what servers accept. */
const LONGEST_TEXT = 500;

/** From "28", or from a manual's folder, "28/elisp". */
export const editionIn = (text: string | null | undefined) =>
  Number(/^\d+(?=$|[/.])/.exec(text ?? "")?.[0]) || undefined;

export function readAddress(parameters: URLSearchParams): SearchState {
  const filter = { manual: parameters.get("manual") ?? "", kind: kindNamed(parameters.get("kind")) };
  return { text: parameters.get("q") ?? "", filter, edition: editionIn(parameters.get("edition")) };
}

export function writeAddress({ text, filter, edition }: SearchState, page = new URL("search.html", root)): URL {
  const kind = filter.kind === "all" ? "" : filter.kind;
  const values = { q: text.slice(0, LONGEST_TEXT), manual: filter.manual, kind, edition: String(edition ?? "") };
  const address = new URL(page.pathname, page);
  for (const [name, value] of Object.entries(values)) if (value) address.searchParams.set(name, value);
  return address;
}
