/** Marks what the reader's own release of Emacs lacks. The build writes the data attributes. */

import {
  availabilityIn,
  compareReleases,
  type LoadingPeriod,
  loadingIn,
  type ParameterChange,
  requireFormIn,
} from "../../releases/release.ts";
import { readSettings, watchSettings } from "../settings.ts";
import { make } from "./dom.ts";

const OLDEST = "0";

function notesOf(facts: HTMLElement): Element {
  const term = facts.parentElement ?? facts;
  return term.querySelector(".notes") ?? term.appendChild(make("span", { className: "notes" }));
}

function showRequire(facts: HTMLElement, release: string | undefined): void {
  if (!facts.dataset.loading) return;
  const notes = notesOf(facts);
  const shown = notes.querySelector(".require");
  // Remember the `require` for the page's own edition, to restore it when the reader chooses no release.
  facts.dataset.ownRequire ??= shown?.textContent ?? "";
  const loading: LoadingPeriod[] = JSON.parse(facts.dataset.loading);
  const form = release && loadingIn(loading, release) ? requireFormIn(loading, release) : facts.dataset.ownRequire;
  shown?.remove();
  if (form) notes.prepend(make("code", { className: "require" }, form));
}

const namesOf = (changes: ParameterChange[]) =>
  changes.flatMap(([name], index) => [index > 0 ? ", " : "", make("var", {}, name)]);

/** Wraps each changed parameter where a signature has it. A keyword may be written without its colon. */
function markInSignatures(term: Element, changes: ParameterChange[], className: string): void {
  const words = new Set(changes.flatMap(([name]) => [name, name.replace(/^:/, "")]));
  for (const holder of term.querySelectorAll(".arguments, .arguments *")) {
    for (const part of [...holder.childNodes]) {
      const pieces = part instanceof Text ? part.data.split(/([\s()[\]…]+|\.{3})/) : [];
      if (!pieces.some((piece) => words.has(piece))) continue;
      part.replaceWith(...pieces.map((piece) => (words.has(piece) ? make("span", { className }, piece) : piece)));
    }
  }
}

/** Says which parameters `release` lacks, and which it needs although they are optional now. */
function showParameters(facts: HTMLElement, release: string): void {
  const changes: ParameterChange[] = JSON.parse(facts.dataset.parameters ?? "[]");
  const later = changes.filter(([, , since]) => compareReleases(since, release) > 0);
  const lacking = later.filter(([, change]) => change === "added");
  const others = later.filter(([name]) => !lacking.some(([lacked]) => lacked === name));
  const {
    optional: needed = [],
    moved = [],
    repeated = [],
    documented = [],
  } = Object.groupBy(others, ([, change]) => change);
  const say = (...parts: (Node | string)[]) =>
    notesOf(facts).append(make("span", { className: "my-emacs later" }, ...parts));

  for (const [group, verb, className] of [
    [lacking, "lacks", "lacked"],
    [needed, "needs", "needed"],
    [moved, "has another position for", "needed"],
    [repeated, "takes a fixed number of", "needed"],
  ] as const) {
    if (group.length === 0) continue;
    say(`Emacs ${release} ${verb} `, ...namesOf(group));
    markInSignatures(facts.parentElement ?? facts, group, className);
  }
  // The manual can lag behind Emacs, so these may well exist.
  for (const [edition, group] of Map.groupBy(documented, ([, , edition]) => edition)) {
    say(...namesOf(group), ` not documented until ${edition}`);
  }
}

/** Says what the definition does in `release`, where it does something else now. */
function showBehaviour(facts: HTMLElement, release: string): void {
  for (const note of notesOf(facts).querySelectorAll<HTMLElement>(".behaviour")) {
    const { from = OLDEST, before = "" } = note.dataset;
    if (compareReleases(from, release) <= 0) continue;
    const phrase = before.split("`").map((part, index) => (index % 2 === 1 ? make("code", {}, part) : part));
    const sentences = [`In Emacs ${release}, it `, ...phrase, `. That changed in ${from}.`];
    note.after(make("span", { className: "my-emacs later behaviour" }, ...sentences));
  }
}

function mark(element: HTMLElement, release: string | undefined): void {
  const { since = OLDEST, removed } = element.dataset;
  const isAvailable = !release || availabilityIn({ since, removed }, release) === "available";
  const isDefinition = element.classList.contains("facts");
  if (!isAvailable) {
    const label = isDefinition ? `Not in Emacs ${release}` : `since ${since}`;
    const badge = make("span", { className: "my-emacs unavailable" }, label);
    if (isDefinition) element.prepend(badge);
    else element.append(badge);
  }
  if (!isDefinition) return;
  showRequire(element, isAvailable ? release : undefined);
  if (!isAvailable || !release) return;
  showParameters(element, release);
  showBehaviour(element, release);
}

export function markWithin(scope: ParentNode, release = readSettings().emacs): void {
  for (const earlier of scope.querySelectorAll(".my-emacs")) earlier.remove();
  for (const marked of scope.querySelectorAll(".lacked, .needed")) marked.replaceWith(...marked.childNodes);
  for (const element of scope.querySelectorAll<HTMLElement>(".facts, :is(.names, .task-links) [data-since]"))
    mark(element, release);
}

export function markForMyEmacs(): void {
  let marked: string | undefined;
  watchSettings(({ emacs }) => {
    if (emacs !== marked) markWithin(document, emacs);
    marked = emacs;
  });
}
