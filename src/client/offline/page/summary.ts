/** What the offline page says of the copy, and what it offers to do. */

import { EXAMPLES_FOLDER } from "../../../examples/model.ts";
import { LIBRARY_FOLDER } from "../../../library/model.ts";
import { BASE, type Part } from "../../../offline/format.ts";
import { sizeText } from "../../../size-text.ts";
import type { Interruption } from "../interruption.ts";
import type { Loss, Snapshot } from "./snapshot.ts";

export interface CopyStatus {
  state: "empty" | "lost" | "saving" | "paused" | "failed" | "outdated" | "saved";
  headline: string;
  detail: string;
  /** What the main button says, if there is anything for it to do. */
  action?: string | undefined;
  progress?: { done: number; total: number; text: string } | undefined;
}

const FAILURE_MESSAGES: Record<Exclude<Interruption["kind"], "stopped">, (detail: string) => [string, string]> = {
  network: () => ["The connection was lost", "Resume when you are online again."],
  refused: (file) => ["A file could not be downloaded", `The site refused ${file}. Try again in a while.`],
  altered: (file) => [
    "A file arrived changed",
    `${file} is not as it was published. The site may be halfway through an update, or its host may rewrite files.`,
  ],
  unreadable: () => ["The site's list of files cannot be read", "Reload this page, or try again in a while."],
  full: () => ["There is no room left", "Free some space on this device, or choose fewer manuals, and resume."],
  storage: (words) => ["The browser would not store the files", `${words.replace(/\.?$/, ".")} Try again.`],
};

const LOSS_MESSAGES: Record<Loss["evidence"], [string, string]> = {
  note: ["Your saved copy is gone", "The browser has deleted it."],
  address: ["The saved copy is not here", "This browser has deleted it, or it was saved in another."],
};

const bytesOf = (parts: Part[]) => parts.reduce((sum, { bytes }) => sum + bytes, 0);

/** `ticked` are the folders that the reader has chosen and that are not yet saved. */
export function summarize(snapshot: Snapshot, ticked: string[]): CopyStatus {
  const { catalog, saved, pending, loss, isOutdated, isBusy, interruption, shares } = snapshot;
  const partsOf = (folders: string[]) => catalog?.parts.filter(({ folder }) => folders.includes(folder)) ?? [];
  const hasCopy = saved.length > 0;
  const partsToDownload = partsOf([
    ...pending,
    ...(isOutdated ? saved : []),
    ...(isOutdated || !hasCopy ? [BASE] : []),
  ]);
  const done = partsToDownload.reduce((sum, { folder, bytes }) => sum + bytes * (shares.get(folder) ?? 0), 0);
  const total = bytesOf(partsToDownload);
  // An update shows a percentage. Few of its bytes are really downloaded, so a size would mislead.
  const text = isOutdated
    ? `${Math.floor((100 * done) / total)}%`
    : `${done > 0 ? sizeText(done) : 0} of ${sizeText(total)}`;
  const progress = { done, total, text };

  if (isBusy && (isOutdated || pending.length > 0)) {
    const headline = isOutdated ? "Updating your copy…" : "Saving…";
    const detail = isOutdated
      ? "Only what changed is downloaded. The old copy stays whole until the new one is."
      : "Keep this tab open. You can read in another meanwhile.";
    return { state: "saving", headline, detail, progress };
  }

  const resume = ticked.length > 0 || isOutdated ? "Resume" : undefined;
  if (interruption && interruption.kind !== "stopped" && (isOutdated || pending.length > 0)) {
    const [headline, advice] = FAILURE_MESSAGES[interruption.kind](interruption.detail);
    const kept = hasCopy ? "What you had saved still works." : done > 0 ? "What has arrived is kept." : "";
    return { state: "failed", headline, detail: `${advice} ${kept}`.trim(), action: resume, progress };
  }
  if (pending.length > 0) {
    const headline = interruption ? "Saving is stopped" : "Saving was interrupted";
    const detail = "What has arrived is kept, and will not be downloaded again.";
    return { state: "paused", headline, detail, action: resume, progress };
  }

  const size = sizeText(bytesOf(partsOf(hasCopy ? ticked : [...ticked, BASE])));
  const save = ticked.length > 0 ? `Save ${size}${hasCopy ? " more" : ""}` : undefined;
  if (isOutdated) {
    const detail = "Your copy still works. Updating downloads only what changed.";
    return { state: "outdated", headline: "The site has changed", detail, action: save ?? "Update" };
  }
  const subject = (folders: string[]) => {
    const parts = partsOf(folders);
    const extended = new Set(parts.map((part) => part.extends));
    const examples = parts.find(({ folder }) => folder === EXAMPLES_FOLDER);
    const manuals = parts.filter((part) => part !== examples && (part.extends ?? part.folder) !== LIBRARY_FOLDER);
    const library = parts.find(({ folder }) => folder === LIBRARY_FOLDER);
    const names = [
      manuals.length > 1 ? `${manuals.length} manuals` : manuals[0]?.label,
      library && (extended.has(LIBRARY_FOLDER) ? `${library.label} (with its applications)` : library.label),
      examples?.label,
    ];
    return new Intl.ListFormat("en-GB").format(names.flatMap((name) => name || []));
  };
  if (hasCopy) {
    const detail = `${subject(saved)}, with search. Your copy keeps itself up to date.`;
    return { state: "saved", headline: "Ready to read offline", detail, action: save };
  }
  const detail = save ? `Chosen: ${subject(ticked)}, with search.` : "Choose at least one manual below.";
  if (loss) {
    const [headline, reason] = LOSS_MESSAGES[loss.evidence];
    return { state: "lost", headline, detail: `${reason} ${detail}`, action: save && `${save} again` };
  }
  return { state: "empty", headline: "No manual is saved yet", detail, action: save };
}
