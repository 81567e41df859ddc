/** The dates of a name, its parameters and its behaviour, for any page. client/reading/my-emacs.ts reads the data attributes. */

import { type Child, type Content, classed, element, joined } from "../../html/hast.ts";
import type { BehaviourChange } from "../../releases/behaviour.ts";
import type { DatedParameter } from "../../releases/parameter-dates.ts";
import {
  canMatter,
  isOrEarlier,
  type LoadingPeriod,
  type ParameterChange,
  type Release,
} from "../../releases/release.ts";
import { listed } from "../history/markup.ts";

export function renderSince(since: string | undefined): Content {
  return since && canMatter(since) ? [classed("span", "since", `Since Emacs ${since}`)] : [];
}

/** The release from which a name is autoloaded, if the one before needed a `require` for it. */
export function autoloadedSince(loading: LoadingPeriod[]): string | undefined {
  const [before, now] = loading.slice(-2);
  return before?.how === "require" && now?.how === "autoloaded" && canMatter(now.from) ? now.from : undefined;
}

export function changesOf(parameters: DatedParameter[]): ParameterChange[] {
  return parameters.flatMap(({ name, since, optionalSince, requiredSince, movedSince, repeatsSince }) => {
    const dates = [
      ["added", since],
      ["optional", optionalSince],
      ["required", requiredSince],
      ["moved", movedSince],
      ["repeated", repeatsSince],
    ] as const;
    return dates.flatMap(([change, release]): ParameterChange[] => (release ? [[name, change, release]] : []));
  });
}

/** "Takes b since 24.1; c and d since 26.1. a is optional since 29.1." */
export function parameterSentences(changes: ParameterChange[]): Child[] {
  const groupsOf = (kind: ParameterChange[1]) => {
    const said = changes.filter(([, change]) => change === kind);
    return [...Map.groupBy(said, ([, , release]) => release)].map(([release, group]) => ({
      names: listed(group.map(([name]) => [element("var", {}, name)])),
      verb: group.length > 1 ? "are" : "is",
      since: ` since ${release}`,
    }));
  };
  const added = groupsOf("added").map(({ names, since }) => [...names, since]);
  const sentences: Child[][] = [
    ...(added.length > 0 ? [["Takes ", ...joined(added, "; "), "."]] : []),
    ...groupsOf("repeated").map(({ names, since }) => ["Takes any number of ", ...names, since, "."]),
    ...groupsOf("optional").map(({ names, verb, since }) => [...names, ` ${verb} optional`, since, "."]),
    ...groupsOf("required").map(({ names, verb, since }) => [...names, ` ${verb} required`, since, "."]),
    ...groupsOf("moved").map(({ names, verb, since }) => [
      ...names,
      verb === "is" ? " has this position" : " have these positions",
      since,
      ".",
    ]),
  ];
  return joined(sentences, " ");
}

export function renderParameterDates(changes: ParameterChange[]): Content {
  if (changes.length === 0) return [];
  const sentences = parameterSentences(changes.filter(([, , release]) => canMatter(release)));
  return sentences.length > 0 ? [classed("span", "parameter-dates", sentences)] : [];
}

interface Availability {
  since: string | undefined;
  removed?: string | undefined;
  loading: LoadingPeriod[];
  changes: ParameterChange[];
}

/** The attributes of a `.facts` element. Those for "My Emacs" are left out where every release has the same. */
export function availabilityData({ since, removed, loading, changes }: Availability, releases: Release[]) {
  const oldDate = since && !canMatter(since) ? since + (isOrEarlier(since, releases) ? " or earlier" : "") : undefined;
  return {
    dataSince: since === releases[0]?.version ? undefined : since,
    // The style sheet shows this while the reader points at the definition.
    dataOldDate: oldDate,
    dataRemoved: removed,
    dataLoading: loading.length > 1 && loading.some(({ feature }) => feature) ? JSON.stringify(loading) : undefined,
    dataParameters: changes.length > 0 ? JSON.stringify(changes) : undefined,
  };
}

/** A phrase of the table, in which code stands between backticks. */
export function renderPhrase(phrase: string): Child[] {
  return phrase.split("`").map((part, index) => (index % 2 === 1 ? element("code", {}, part) : part));
}

/** One note for each change, to stand under a definition's signature. */
export function renderBehaviour(changes: BehaviourChange[]): Content {
  return changes.map(({ release, now, before }) =>
    element("span", { className: ["behaviour"], dataFrom: release, dataBefore: before }, [
      `Since ${release}, it `,
      ...renderPhrase(now.charAt(0).toLowerCase() + now.slice(1)),
      ".",
    ]),
  );
}
