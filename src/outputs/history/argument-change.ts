/** How the calls that a function accepts changed in one release, in sentences. */

import { counted } from "../../counted.ts";
import { type Child, element } from "../../html/hast.ts";
import type { Arity, ArityPeriod, NamedChange } from "../../releases/arity.ts";
import { listed, separated } from "./links.ts";

/** For what the parameters' names leave unsaid. */
function countedChanges(before: Arity, { changes = [], ...after }: ArityPeriod): string[] {
  const isNamed = (...kinds: NamedChange[1][]) => changes.some(([, kind]) => kinds.includes(kind));
  const isMore = after.required > before.required;
  const isLeastUnsaid =
    after.required !== before.required && !(isMore ? isNamed("required") : isNamed("optional", "dropped"));
  const least =
    isMore || after.required > 0 ? `${isMore ? "" : "only "}${counted(after.required, "argument")}` : "no argument";
  const sentences = isLeastUnsaid ? [`Needs ${least}, where it needed ${before.required}.`] : [];
  if (before.hasRest || isNamed("repeated")) return sentences;
  if (after.hasRest) return [...sentences, "Takes any number of arguments."];
  const isFixed = before.required === before.positional && after.required === after.positional;
  if (isFixed || after.positional === before.positional || isNamed("added", "dropped")) return sentences;
  const most = after.positional > 0 ? `up to ${counted(after.positional, "argument")}` : "no argument";
  return [...sentences, `Takes ${most}, where it took ${before.positional}.`];
}

export function renderArgumentChange({ before, after }: { before: Arity; after: ArityPeriod }): Child[] {
  const sentence = (kind: NamedChange[1], opening: string, state = ""): Child[][] => {
    const names = (after.changes ?? []).flatMap(([name, change]) =>
      change === kind ? [[element("var", {}, name)]] : [],
    );
    const closing = state && ` ${names.length > 1 ? "are" : "is"} now ${state}`;
    return names.length > 0 ? [[opening, ...listed(names), `${closing}.`]] : [];
  };
  return separated(
    [
      ...sentence("added", "Gains "),
      ...sentence("repeated", "Takes any number of "),
      ...sentence("dropped", "No longer takes "),
      ...sentence("optional", "", "optional"),
      ...sentence("required", "", "required"),
      ...countedChanges(before, after).map((text) => [text]),
    ],
    " ",
  );
}
