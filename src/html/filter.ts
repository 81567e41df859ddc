import type { Element } from "hast";
import { type Child, element } from "./hast.ts";

/** A field that narrows `lists` as the reader types. client/library/filter.ts runs it. */
export function renderFilter(label: string, lists: Child[]): Element {
  const input = element("input", {
    type: "search",
    ariaLabel: label,
    placeholder: label,
    autoComplete: ["off"],
    spellCheck: "false",
  });
  const status = element("p", { className: ["filter-status"], role: "status" });
  return element("list-filter", {}, [
    element("div", { className: ["filter", "needs-script"] }, [input, status]),
    element("p", { className: ["filter-search"], hidden: true }),
    ...lists,
  ]);
}
