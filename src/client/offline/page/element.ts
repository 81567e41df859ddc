import { BASE, type OfflineCatalog, type Part } from "../../../offline/format.ts";
import { root } from "../../root.ts";
import { askHostPromptly, fetchCatalog } from "../host.ts";
import { type Interruption, interruptionOf } from "../interruption.ts";
import { type JobMessage, listen, remove, saveParts, stop, whenIdle } from "../jobs.ts";
import { SAVE_AGAIN } from "../loss.ts";
import { putInAddress, setHash } from "./bookmark.ts";
import { askForPersistence, isPersistent, setUpInstalling } from "./install.ts";
import { NO_STORAGE, type UnavailableReason, whyUnavailable, workerIsActive, workerIsNewest } from "./readiness.ts";
import { PartRow } from "./rows.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";
import { summarize } from "./summary.ts";
import { explainUnsaved } from "./unsaved.ts";

const NO_CATALOG: UnavailableReason = [
  "The list of manuals could not be loaded",
  "Check the connection, and reload this page.",
];

const withExtensions = (parts: Part[], { folder }: Part) =>
  parts.filter((part) => part.folder === folder || part.extends === folder).map((part) => part.folder);

export class OfflinePage extends HTMLElement {
  #live: OfflineCatalog | undefined;
  #snapshot: Snapshot | undefined;
  #rows: PartRow[] = [];
  #rowsBuild = "";
  /** Why saving last stopped. It is kept here too, since a full disk may have had no room to store it. */
  #interruption: Interruption | undefined;
  /** The folders that this tab has asked to save, while that is under way. */
  #requested: string[] | undefined;
  #refreshing: Promise<unknown> = Promise.resolve();
  #isUnavailable = false;

  connectedCallback(): void {
    if (document.documentElement.hasAttribute("data-unsaved")) return void explainUnsaved(this.#element("unsaved"));
    const found = whyUnavailable();
    if (found) this.#showUnavailable(found);
    else this.#start().catch(() => this.#showUnavailable(NO_STORAGE));
  }

  #element<Found extends HTMLElement>(name: string): Found {
    const found = this.querySelector<Found>(`[data-offline-${name}]`);
    if (!found) throw new Error(`The offline page lacks data-offline-${name}`);
    return found;
  }

  #showStatus(state: string, headline: string, detail: string): void {
    this.#element("state").dataset.offlineState = state;
    for (const [name, text] of Object.entries({ headline, detail })) {
      // Set the text only if it changed, since a screen reader announces every update.
      if (this.#element(name).textContent !== text) this.#element(name).textContent = text;
    }
  }

  #showUnavailable([headline, detail]: UnavailableReason): void {
    this.#isUnavailable = true;
    this.#showStatus("unavailable", headline, detail);
    for (const name of ["save", "stop", "read", "progress", "expiry", "choices"]) this.#element(name).hidden = true;
  }

  async #start(): Promise<void> {
    setUpInstalling(this.#element("install"), this.#element("expiry"));
    this.#element("save").addEventListener("click", () => this.#save());
    this.#element("stop").addEventListener("click", () => this.#stop());
    this.#element("clear").addEventListener("click", () => this.#remove("everything"));
    this.addEventListener("change", ({ target }) => this.#onTick(target));
    for (const button of this.querySelectorAll("[data-offline-all]")) {
      button.addEventListener("click", () => this.#tick(this.#enabledBoxes(button.closest("fieldset"))));
    }
    listen(root, (message) => this.#onMessage(message));
    addEventListener("online", () => this.#fetchLiveCatalog());
    // The browser may have deleted the copy while this tab was in the background.
    document.addEventListener("visibilitychange", () => document.hidden || this.#refresh().catch(() => {}));
    // The stored list comes first, so that a slow connection does not hold up the page.
    await Promise.all([this.#refresh(), this.#fetchLiveCatalog()]);
    if (!this.#snapshot?.catalog) this.#showUnavailable(NO_CATALOG);
    if (this.#live) await workerIsActive();
    if (location.hash === SAVE_AGAIN) await this.#saveAgain();
  }

  /** Only this browser's own note counts, so that a link from elsewhere cannot start a download. */
  async #saveAgain(): Promise<void> {
    setHash("");
    if (this.#snapshot?.loss?.evidence === "note" && this.#ticked().length > 0) await this.#save();
  }

  async #fetchLiveCatalog(): Promise<void> {
    this.#live = await fetchCatalog(root).catch(() => undefined);
    await this.#refresh();
  }

  #onMessage(message: JobMessage): void {
    if (message.type === "stop") return;
    this.#interruption = message.type === "ended" ? message.halt : undefined;
    if (message.type === "ended") return void this.#onEnded();
    if (!this.#snapshot?.isBusy) return void this.#refresh();
    this.#snapshot.shares = message.shares;
    this.#show();
  }

  async #onEnded(): Promise<void> {
    await Promise.all([this.#refresh(), workerIsNewest()]);
    await this.#fetchLiveCatalog();
  }

  /** Reads the storage again. Refreshes run in order, so that an older snapshot never replaces a newer one. */
  #refresh(): Promise<void> {
    const refresh = this.#refreshing.then(async () => {
      const found = await takeSnapshot(root, this.#live);
      // An update is not shown as done before a new worker has taken over, since a click just then could be lost.
      if (this.#snapshot?.isBusy && !found.isBusy) await workerIsNewest();
      await this.#applySnapshot(found);
    });
    this.#refreshing = refresh.catch(() => {});
    return refresh;
  }

  async #applySnapshot(found: Snapshot): Promise<void> {
    if (this.#isUnavailable) return;
    const isNewLoss = found.loss && !this.#snapshot?.loss;
    this.#snapshot = found;
    if (!found.loss) putInAddress(found.saved);
    if (found.isBusy) whenIdle(root).then(() => this.#refresh());
    if (found.catalog && found.catalog.build !== this.#rowsBuild) this.#createRows(found.catalog, found);
    for (const row of this.#rows) row.syncCheckbox(found);
    if (isNewLoss)
      for (const { box, part } of this.#rows) box.checked = found.loss?.folders.includes(part.folder) ?? false;
    this.#show();
    await this.#showStorage(found);
  }

  #createRows({ build, parts }: OfflineCatalog, { saved, pending, loss }: Snapshot): void {
    const isFirst = this.#rows.length === 0 && saved.length + pending.length === 0;
    const defaults = loss?.folders ?? parts.filter(({ isDefault }) => isDefault).map(({ folder }) => folder);
    const ticked = isFirst ? defaults : this.#ticked();
    this.#rowsBuild = build;
    const baseLast = parts.toSorted((a, b) => Number(a.folder === BASE) - Number(b.folder === BASE));
    this.#rows = baseLast.map((part) => new PartRow(part, () => this.#remove(withExtensions(parts, part))));
    for (const { box, part } of this.#rows) box.checked = ticked.includes(part.folder);
    for (const [name, isOld] of Object.entries({ current: false, old: true })) {
      const rows = this.#rows.filter(({ part }) => part.isOld === isOld).map(({ element }) => element);
      this.#element(name)
        .querySelector("ul")
        ?.replaceChildren(...rows);
      this.#element(name).hidden = rows.length === 0;
    }
    this.#element("choices").hidden = false;
  }

  #ticked(): string[] {
    return this.#rows.filter(({ isTicked }) => isTicked).map(({ part }) => part.folder);
  }

  #enabledBoxes(group: Element | null): HTMLInputElement[] {
    return this.#rows.map(({ box }) => box).filter((box) => !box.disabled && group?.contains(box));
  }

  /** Ticking an extension ticks the part that it extends, and unticking that part unticks the extension. */
  #onTick(box: EventTarget | null): void {
    const changed = this.#rows.find((row) => row.box === box);
    const isChecked = changed?.box.checked ?? false;
    const follows = ({ part }: PartRow) =>
      changed && (isChecked ? part.folder === changed.part.extends : part.extends === changed.part.folder);
    this.#tick(
      this.#rows.filter(follows).map((row) => row.box),
      isChecked,
    );
  }

  #tick(boxes: HTMLInputElement[], checked = boxes.some((box) => !box.checked)): void {
    for (const box of boxes) box.checked = checked;
    this.#show();
  }

  #show(): void {
    if (!this.#snapshot?.catalog || this.#isUnavailable) return;
    const { saved, pending, interruption, isBusy } = this.#snapshot;
    const requested = this.#requested?.filter((folder) => !saved.includes(folder));
    // If even storing the choice failed, the ticked boxes say what is left to resume.
    const remaining = requested ?? (this.#interruption && pending.length === 0 ? this.#ticked() : pending);
    const now = {
      ...this.#snapshot,
      pending: remaining,
      interruption: this.#interruption ?? interruption,
      isBusy: isBusy || requested !== undefined,
    };
    const ticked = this.#ticked();
    const { state, headline, detail, action, progress } = summarize(now, ticked);
    const focused = document.activeElement;

    this.#showStatus(state, headline, detail);
    const save = this.#element<HTMLButtonElement>("save");
    Object.assign(save, {
      textContent: action ?? "Save",
      disabled: !action,
      hidden: !action && state !== "empty" && state !== "lost",
    });
    this.#element("stop").hidden = state !== "saving";
    this.#element("read").hidden = state !== "saved" || action !== undefined;
    this.#element("progress").hidden = !progress;
    if (progress) {
      Object.assign(this.#element("bar"), { max: progress.total, value: progress.done });
      this.#element("amount").textContent = progress.text;
    }
    for (const row of this.#rows) row.show(now, state === "saving", ticked.length > 0);
    for (const button of this.querySelectorAll<HTMLElement>("[data-offline-all]")) {
      const boxes = this.#enabledBoxes(button.closest("fieldset"));
      button.hidden = boxes.length < 2;
      button.textContent = boxes.every(({ checked }) => checked) ? "Choose none" : "Choose all";
    }
    if (focused instanceof HTMLElement && focused.hidden) this.#refocus(focused);
  }

  /** Moves the focus to a nearby control when the focused button is hidden. */
  #refocus(gone: HTMLElement): void {
    const near = gone.closest("li, [data-offline-state]")?.querySelector<HTMLElement>(":is(:enabled, a):not([hidden])");
    (near ?? this.#element("headline")).focus({ preventScroll: true });
  }

  async #showStorage({ saved, pending, visits }: Snapshot): Promise<void> {
    const count = visits.filter(({ path }) => path.includes("/")).length;
    const pages = count === 1 ? "1 page that you visited is" : `${count} pages that you visited are`;
    const hasCopy = saved.length + pending.length > 0;
    const persistence = (await isPersistent())
      ? "The browser has agreed not to clear your copy to make room."
      : "The browser may clear your copy if space runs low. Installing the app makes that less likely.";
    this.#element("storage").textContent =
      `${count > 0 ? pages : "Pages that you visit are"} kept. ${hasCopy ? persistence : ""}`;
    this.#element("clear").hidden = !hasCopy && count === 0;
  }

  async #save(): Promise<void> {
    const requested = this.#ticked();
    this.#requested = requested;
    this.#interruption = undefined;
    if (this.#snapshot) this.#snapshot.interruption = undefined;
    this.#show();
    askForPersistence();
    this.#interruption = await workerIsActive()
      .then(() => (this.#requested === requested ? saveParts(root, requested) : undefined))
      .catch(interruptionOf);
    if (this.#requested === requested) this.#requested = undefined;
    await this.#refresh();
    // The choice itself may not have been stored, so tick its boxes again after a failure.
    const boxes = this.#rows.filter(({ part }) => requested.includes(part.folder)).map(({ box }) => box);
    if (this.#interruption && this.#interruption.kind !== "stopped") this.#tick(boxes, true);
  }

  /** Also clears the request, since a save that is still waiting for the worker does not receive messages yet. */
  #stop(): void {
    this.#requested = undefined;
    stop(root);
    this.#refresh();
  }

  async #remove(folders: string[] | "everything"): Promise<void> {
    // The connection may have come or gone since the page last asked the host.
    const isFinal = typeof (await askHostPromptly(root)) === "string";
    if (isFinal && !confirm("You cannot save this again until you are online. Remove it?")) return;
    await remove(root, folders);
  }
}
