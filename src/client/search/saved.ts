/** Which results can be opened while the host cannot be reached, and their order then. */

import type { SearchAnswer } from "../../search/engine.ts";
import { pathOfPage } from "../../search/model.ts";
import type { ResultRow } from "../../search/rows.ts";
import { askHostPromptly } from "../offline/host.ts";
import { storedPages } from "../offline/stored-pages.ts";
import { root } from "../root.ts";
import { withTimeout } from "./timeout.ts";

/** How long a first search waits to hear from the host. It passes while the index loads. */
const HOST_WAIT_MS = 250;
/** A search asks the host again if the last answer is older than this. */
const RECHECK_MS = 10_000;

export type IsSaved = (row: ResultRow) => boolean;

export const savedFirst = (rows: ResultRow[], isSaved: IsSaved) => [
  ...rows.filter(isSaved),
  ...rows.filter((row) => !isSaved(row)),
];

export function withSavedFirst(answer: SearchAnswer, isSaved: IsSaved): SearchAnswer {
  const rows = savedFirst(answer.rows, isSaved);
  const exact = new Set(answer.rows.slice(0, answer.exact));
  const firstOther = rows.findIndex((row) => !exact.has(row));
  const isConfident = rows[0] === answer.rows[0] && answer.isConfident === true;
  return { ...answer, rows, exact: firstOther < 0 ? rows.length : firstOther, isConfident };
}

/** Follows whether the host can be reached. */
export class SavedPages {
  /** Undefined while every page can be opened. */
  isSaved: IsSaved | undefined;
  readonly #onChange: () => void;
  #checkedAt = -Infinity;
  #checks = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    for (const type of ["online", "offline"]) addEventListener(type, () => this.#check());
  }

  /** Asks the host, unless it was asked a moment ago. It does not wait for a slow one, whose answer is a change. */
  async refresh(): Promise<void> {
    if (Date.now() - this.#checkedAt > RECHECK_MS) await this.#check();
  }

  async #check(): Promise<void> {
    // Without the worker no stored page is served, as in a folder or on the dev server.
    if (!navigator.serviceWorker?.controller) return;
    this.#checkedAt = Date.now();
    const check = ++this.#checks;
    const answer = askHostPromptly(root);
    const applied = answer.then(async (live) => {
      const pages = live === "unreachable" ? await storedPages(root).catch(() => undefined) : undefined;
      if (check === this.#checks) this.#apply(pages);
    });
    await withTimeout(HOST_WAIT_MS, answer).then(
      () => applied,
      () => {},
    );
  }

  #apply(pages: Set<string> | undefined): void {
    const isChange = !pages !== !this.isSaved;
    this.isSaved = pages && (({ entry }) => pages.has(pathOfPage(entry.page)));
    if (isChange) this.#onChange();
  }
}
