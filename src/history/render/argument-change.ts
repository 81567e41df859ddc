/** How the calls that a function accepts changed in one release, in sentences. */

import { counted } from "../../counted.ts";
import { type Child, element } from "../../html/hast.ts";
import type { Arity, ArityPeriod } from "../arity.ts";
import type { DatedParameter } from "../parameter-dates.ts";
import type { ParameterChange } from "../release.ts";
import { changesOf } from "./dates.ts";
import { listed, separated } from "./links.ts";

const named = (names: string[]) => listed(names.map((name) => [element("var", {}, name)]));

/** For what no signature of the site can name, such as a parameter that is gone. */
function countedChanges(before: Arity, after: Arity, known: ParameterChange[]): Child[][] {
  const isKnown = (...kinds: ParameterChange[1][]) => known.some(([, kind]) => kinds.includes(kind));
  const sentences: Child[][] = [];
  if (after.required > before.required || (after.required < before.required && !isKnown("optional"))) {
    sentences.push([
      `Needs ${after.required < before.required ? "only " : ""}${counted(after.required, "argument")}, not ${before.required}.`,
    ]);
  }
  if (before.hasRest) return sentences;
  if (after.hasRest)
    return isKnown("added", "repeated") ? sentences : [...sentences, ["Takes any number of arguments."]];

  const isFixed = before.required === before.positional && after.required === after.positional;
  const isSaid = after.positional > before.positional ? isKnown("added") || isFixed : isFixed && sentences.length > 0;
  if (after.positional !== before.positional && !isSaid) {
    sentences.push([`Takes at most ${counted(after.positional, "argument")}, not ${before.positional}.`]);
  }
  const onlyIn = (one: Arity, other: Arity) => one.keywords.filter((keyword) => !other.keywords.includes(keyword));
  const [gained, lost] = [onlyIn(after, before), onlyIn(before, after)];
  if (gained.length > 0 && !isKnown("added")) sentences.push(["Gains ", ...named(gained), "."]);
  if (lost.length > 0) sentences.push(["No longer takes ", ...named(lost), "."]);
  return sentences;
}

/** The parameters' names come from whichever of `signatures` explains most. */
export function renderArgumentChange(
  { before, after }: { before: Arity; after: ArityPeriod },
  signatures: DatedParameter[][],
): Child[] {
  const known = signatures
    .map((signature) => changesOf(signature).filter(([, , release]) => release === after.from))
    .reduce((most, each) => (each.length > most.length ? each : most), []);
  const sentence = (kind: ParameterChange[1], opening: string, closing = ".") => {
    const names = known.flatMap(([name, change]) => (change === kind ? name : []));
    return names.length > 0 ? [[opening, ...named(names), closing]] : [];
  };
  return separated(
    [
      ...sentence("added", "Gains "),
      ...sentence("repeated", "Takes any number of "),
      ...sentence("optional", "No longer needs "),
      ...countedChanges(before, after, known),
    ],
    " ",
  );
}
