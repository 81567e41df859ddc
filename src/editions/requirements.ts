/** What an example must `require` before it runs. The copy button, in client/reading/copy.ts, puts that first. */

import type { Requirements } from "../html/context.ts";
import type { ResolvedUse } from "../html/links/target.ts";
import { firstWord } from "../library/source-file.ts";
import { projectFacts } from "../releases/facts.ts";
import {
  availabilityIn,
  canMatter,
  compareReleases,
  type EarlierFeature,
  type LoadingPeriod,
  loadingIn,
} from "../releases/release.ts";
import type { SiteHistory } from "./site-history.ts";

/** Each feature that an older release needs, where `release` needs another or none. */
function earlierFeatures(loading: LoadingPeriod[], release: string): EarlierFeature[] {
  return loading.flatMap(({ from, how, feature }, index): EarlierFeature[] => {
    const until = loading[index + 1]?.from;
    const isPast = until && canMatter(until) && compareReleases(until, release) <= 0;
    return isPast && how === "require" && feature ? [[feature, from, until]] : [];
  });
}

/**
 * @param release the release of Emacs that the pages describe, if they describe Emacs
 * @param featureOf the feature that provides the names of a manual that is not about Emacs itself
 */
export function requirementsIn(
  history: SiteHistory,
  release: string | undefined,
  featureOf: (manual: { id: string }) => string | undefined,
): Requirements {
  // A package's examples use Emacs's names too, so these are needed even on a site that shows no dates.
  const scanned = projectFacts();
  const inUse = release ?? scanned.releases.at(-1)?.version ?? "0";

  function loadingOf({ symbol: { name }, namespace, target }: ResolvedUse): LoadingPeriod[] {
    const { library } = history;
    const ofPackage = library?.outline.packageName === undefined ? undefined : library.find(name, namespace);
    // A package's autoloads may not be loaded where its example is tried, so the whole file is required.
    if (ofPackage) return target ? [{ from: "0", ...ofPackage.file.loading }] : [];
    if (target?.manual && !history.releaseOf(target.manual)) {
      return [{ from: "0", how: "require", feature: featureOf(target.manual) }];
    }

    const facts = scanned.tableOf(namespace).get(name);
    if (!facts || availabilityIn(facts, inUse) !== "available") return [];
    // An example's made-up name may be one that some library has too. Without a link, only its prefix vouches for it.
    const hasPrefix = facts.loading.some(({ feature }) => feature && name.startsWith(`${firstWord(feature)}-`));
    return target || (hasPrefix && !facts.source.startsWith("lisp/obsolete/")) ? facts.loading : [];
  }

  return ({ uses, required }) => {
    const loadings = uses.filter(({ needsLibrary }) => needsLibrary).map(loadingOf);
    const periods = loadings.flatMap((loading) => loadingIn(loading, inUse) ?? []);
    const features = new Set(periods.flatMap(({ how, feature }) => (how === "require" && feature) || [])).difference(
      required,
    );
    const earlier = loadings
      .flatMap((loading) => earlierFeatures(loading, inUse))
      .filter(([feature]) => !features.has(feature) && !required.has(feature));
    const distinct = [...new Map(earlier.map((each) => [each.join(), each])).values()];
    return {
      dataRequires: [...features].join(" ") || undefined,
      dataRequiredEarlier: distinct.length > 0 ? JSON.stringify(distinct) : undefined,
    };
  };
}
