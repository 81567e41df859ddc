import { BASE, type Catalog } from "../../../offline/format.ts";
import { root } from "../../root.ts";
import { type Halt, haltOf } from "../halt.ts";
import { fetchCatalog } from "../host.ts";
import { listen, type News, remove, saveParts, stop, whenIdle } from "../jobs.ts";
import { offerInstall } from "./install.ts";
import { NO_STORAGE, type Obstacle, obstacle, workerIsActive } from "./readiness.ts";
import { Row } from "./rows.ts";
import { summarize } from "./summary.ts";
import { type Survey, survey } from "./survey.ts";
import { explainUnsaved } from "./unsaved.ts";

const NO_CATALOG: Obstacle = ["The list of manuals could not be loaded", "Check the connection, and reload this page."];

export class OfflinePage extends HTMLElement {
  #live: Catalog | undefined;
  #survey: Survey | undefined;
  #rows: Row[] = [];
  #rowsBuild = "";
  /** The latest reason, which a full disk may have had no room to record. */
  #halt: Halt | undefined;
  /** What this tab has asked for, while that is under way. */
  #asked: string[] | undefined;
  #looking: Promise<unknown> = Promise.resolve();
  #isRefused = false;

  connectedCallback(): void {
    if (document.documentElement.hasAttribute("data-unsaved")) return void explainUnsaved(this.#part("unsaved"));
    const found = obstacle();
    if (found) this.#refuse(found);
    else this.#start().catch(() => this.#refuse(NO_STORAGE));
  }

  #part<Found extends HTMLElement>(name: string): Found {
    const found = this.querySelector<Found>(`[data-offline-${name}]`);
    if (!found) throw new Error(`The offline page lacks data-offline-${name}`);
    return found;
  }

  #say(state: string, headline: string, detail: string): void {
    this.#part("state").dataset.offlineState = state;
    for (const [name, text] of Object.entries({ headline, detail })) {
      // Only a change, since a screen reader reads out each one.
      if (this.#part(name).textContent !== text) this.#part(name).textContent = text;
    }
  }

  #refuse([headline, detail]: Obstacle): void {
    this.#isRefused = true;
    this.#say("unavailable", headline, detail);
    for (const name of ["save", "stop", "read", "progress", "choices"]) this.#part(name).hidden = true;
  }

  async #start(): Promise<void> {
    offerInstall(this.#part("install"));
    this.#part("save").addEventListener("click", () => this.#save());
    this.#part("stop").addEventListener("click", () => this.#stop());
    this.#part("clear").addEventListener("click", () => this.#remove("everything"));
    this.addEventListener("change", () => this.#show());
    for (const button of this.querySelectorAll("[data-offline-all]")) {
      button.addEventListener("click", () => this.#tick(this.#freeBoxes(button.closest("fieldset"))));
    }
    listen(root, (news) => this.#hear(news));
    addEventListener("online", () => this.#askHost());
    // The stored list comes first, so that a slow connection does not hold up the page.
    await Promise.all([this.#look(), this.#askHost()]);
    if (!this.#survey?.catalog) this.#refuse(NO_CATALOG);
    if (this.#live) await workerIsActive();
  }

  async #askHost(): Promise<void> {
    this.#live = await fetchCatalog(root).catch(() => undefined);
    await this.#look();
  }

  #hear(news: News): void {
    if (news.type === "stop") return;
    this.#halt = news.type === "ended" ? news.halt : undefined;
    if (news.type === "ended") return void this.#askHost();
    if (!this.#survey?.isBusy) return void this.#look();
    this.#survey.shares = news.shares;
    this.#show();
  }

  /** One look at a time, so that an older one never has the last word. */
  #look(): Promise<void> {
    const look = this.#looking.then(async () => this.#take(await survey(root, this.#live)));
    this.#looking = look.catch(() => {});
    return look;
  }

  async #take(found: Survey): Promise<void> {
    if (this.#isRefused) return;
    this.#survey = found;
    if (found.isBusy) whenIdle(root).then(() => this.#look());
    if (found.catalog && found.catalog.build !== this.#rowsBuild) this.#list(found.catalog, found);
    for (const row of this.#rows) row.follow(found);
    this.#show();
    await this.#showStorage(found);
  }

  #list({ build, parts }: Catalog, { saved, wanted }: Survey): void {
    const isFirst = this.#rows.length === 0 && saved.length + wanted.length === 0;
    const ticked = isFirst ? parts.filter(({ isDefault }) => isDefault).map(({ folder }) => folder) : this.#ticked();
    this.#rowsBuild = build;
    const baseLast = parts.toSorted((a, b) => Number(a.folder === BASE) - Number(b.folder === BASE));
    this.#rows = baseLast.map((part) => new Row(part, () => this.#remove([part.folder])));
    for (const { box, part } of this.#rows) box.checked = ticked.includes(part.folder);
    for (const [name, isOld] of Object.entries({ current: false, old: true })) {
      const rows = this.#rows.filter(({ part }) => part.isOld === isOld).map(({ element }) => element);
      this.#part(name)
        .querySelector("ul")
        ?.replaceChildren(...rows);
      this.#part(name).hidden = rows.length === 0;
    }
    this.#part("choices").hidden = false;
  }

  #ticked(): string[] {
    return this.#rows.filter(({ isTicked }) => isTicked).map(({ part }) => part.folder);
  }

  #freeBoxes(group: Element | null): HTMLInputElement[] {
    return this.#rows.map(({ box }) => box).filter((box) => !box.disabled && group?.contains(box));
  }

  #tick(boxes: HTMLInputElement[], checked = boxes.some((box) => !box.checked)): void {
    for (const box of boxes) box.checked = checked;
    this.#show();
  }

  #show(): void {
    if (!this.#survey?.catalog || this.#isRefused) return;
    const { saved, wanted, halt, isBusy } = this.#survey;
    const asked = this.#asked?.filter((folder) => !saved.includes(folder));
    // Even a failure to record the choice leaves something to resume.
    const left = asked ?? (this.#halt && wanted.length === 0 ? this.#ticked() : wanted);
    const now = { ...this.#survey, wanted: left, halt: this.#halt ?? halt, isBusy: isBusy || asked !== undefined };
    const ticked = this.#ticked();
    const { state, headline, detail, action, progress } = summarize(now, ticked);
    const focused = document.activeElement;

    this.#say(state, headline, detail);
    const save = this.#part<HTMLButtonElement>("save");
    Object.assign(save, { textContent: action ?? "Save", disabled: !action, hidden: !action && state !== "empty" });
    this.#part("stop").hidden = state !== "saving";
    this.#part("read").hidden = state !== "saved" || action !== undefined;
    this.#part("progress").hidden = !progress;
    if (progress) {
      Object.assign(this.#part("bar"), { max: progress.total, value: progress.done });
      this.#part("amount").textContent = progress.text;
    }
    for (const row of this.#rows) row.show(now, state === "saving", ticked.length > 0);
    for (const button of this.querySelectorAll<HTMLElement>("[data-offline-all]")) {
      const boxes = this.#freeBoxes(button.closest("fieldset"));
      button.hidden = boxes.length < 2;
      button.textContent = boxes.every(({ checked }) => checked) ? "Choose none" : "Choose all";
    }
    if (focused instanceof HTMLElement && focused.hidden) this.#refocus(focused);
  }

  /** Keeps the keyboard's place when the button that it was on goes away. */
  #refocus(gone: HTMLElement): void {
    const near = gone.closest("li, [data-offline-state]")?.querySelector<HTMLElement>(":is(:enabled, a):not([hidden])");
    (near ?? this.#part("headline")).focus({ preventScroll: true });
  }

  async #showStorage({ saved, wanted, visits }: Survey): Promise<void> {
    const count = visits.filter(({ path }) => path.includes("/")).length;
    const pages = count === 1 ? "1 page that you visited is" : `${count} pages that you visited are`;
    const hasCopy = saved.length + wanted.length > 0;
    const safety = (await navigator.storage.persisted())
      ? "The browser has agreed not to clear your copy to make room."
      : "The browser may clear your copy if space runs low. Installing the app makes that less likely.";
    this.#part("storage").textContent =
      `${count > 0 ? pages : "Pages that you visit are"} kept. ${hasCopy ? safety : ""}`;
    this.#part("clear").hidden = !hasCopy && count === 0;
  }

  async #save(): Promise<void> {
    const asked = this.#ticked();
    this.#asked = asked;
    this.#halt = undefined;
    if (this.#survey) this.#survey.halt = undefined;
    this.#show();
    // Not awaited: Firefox asks the reader.
    navigator.storage.persist().catch(() => {});
    this.#halt = await workerIsActive()
      .then(() => (this.#asked === asked ? saveParts(root, asked) : undefined))
      .catch(haltOf);
    if (this.#asked === asked) this.#asked = undefined;
    await this.#look();
    // The storage may have lost the choice itself.
    const boxes = this.#rows.filter(({ part }) => asked.includes(part.folder)).map(({ box }) => box);
    if (this.#halt && this.#halt.kind !== "stopped") this.#tick(boxes, true);
  }

  /** Saving may still be waiting for the worker, where no news reaches it. */
  #stop(): void {
    this.#asked = undefined;
    stop(root);
    this.#look();
  }

  async #remove(folders: string[] | "everything"): Promise<void> {
    const isFinal = !this.#live || !navigator.onLine;
    if (isFinal && !confirm("You cannot save this again until you are online. Remove it?")) return;
    await remove(root, folders);
  }
}
