import { openSearch } from "../search/launcher.ts";
import { readSettings } from "../settings.ts";
import { eventTarget, make, makeDismissible } from "./dom.ts";

interface Shortcut {
  /** As `KeyboardEvent.key` has them. */
  keys: string[];
  help: string;
  run(): void;
}

const follow = (selector: string) => () => document.querySelector<HTMLAnchorElement>(selector)?.click();

const goTo = (name: "nextSibling" | "previousSibling" | "top") => () => {
  const address = document.querySelector<HTMLElement>("[data-top]")?.dataset[name];
  if (address) location.assign(address);
};

/** Moves the focus to the outline's entry for what is being read, or else to its first. */
function goToOutline(): void {
  const pane = document.querySelector<HTMLButtonElement>("button.skip")?.popoverTargetElement;
  if (!(pane instanceof HTMLElement)) return;
  if (!pane.checkVisibility()) pane.showPopover();
  (pane.querySelector<HTMLElement>("[aria-current]") ?? pane.querySelector("li > a") ?? pane).focus();
}

/** Info's keys. The help is made from this table. */
const SHORTCUTS: Shortcut[] = [
  { keys: ["s", "/"], help: "Search", run: () => openSearch() },
  { keys: ["i"], help: "Look up a name or an index entry", run: () => openSearch({ namesOnly: true }) },
  { keys: ["]"], help: "Next page, in reading order", run: follow("a[rel=next]") },
  { keys: ["["], help: "Previous page, in reading order", run: follow("a[rel=prev]") },
  { keys: ["n"], help: "Next section at this level", run: goTo("nextSibling") },
  { keys: ["p"], help: "Previous section at this level", run: goTo("previousSibling") },
  { keys: ["u"], help: "Up", run: follow("a[rel=up], .breadcrumbs li:last-child a") },
  { keys: ["t"], help: "Top: this manual’s contents", run: goTo("top") },
  { keys: ["o"], help: "On this page: go to its outline", run: goToOutline },
  { keys: ["l"], help: "Last page: go back", run: () => history.back() },
  { keys: ["?"], help: "This help", run: showHelp },
];

const SEARCH_CHORD = /Mac|iPhone|iPad/.test(navigator.platform) ? "⌘ K" : "Ctrl K";

export function showHelp(): void {
  const row = (keys: string[], help: string) => [
    make("dt", {}, ...keys.map((key) => make("kbd", {}, key))),
    make("dd", {}, help),
  ];
  const rows = [
    ...SHORTCUTS.flatMap(({ keys, help }) => row(keys, help)),
    ...row([SEARCH_CHORD], "Search, from anywhere"),
  ];
  const dialog = make("dialog", { className: "panel key-help", ariaLabel: "Keys" });
  dialog.append(
    make("div", { className: "panel-head" }, make("h2", {}, "Keys"), makeDismissible(dialog)),
    make("dl", {}, ...rows),
    make("p", {}, `Single keys are ${readSettings().keys ? "on" : "off"}. Settings has the switch.`),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.appendChild(dialog).showModal();
}

function shortcutFor(event: KeyboardEvent): (() => void) | undefined {
  if (event.defaultPrevented || event.isComposing || document.querySelector("dialog[open]")) return undefined;
  if (event.key === "k" && (event.ctrlKey || event.metaKey) && !event.altKey) return () => openSearch();
  // Many keyboard layouts type [ and ] with AltGr or Option, so Alt counts as a modifier only with a letter or digit.
  const isChord =
    (event.ctrlKey || event.metaKey || (event.altKey && /\w/.test(event.key))) && !event.getModifierState("AltGraph");
  const isTyping = eventTarget(event, "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])");
  if (isChord || isTyping || !readSettings().keys) return undefined;
  return SHORTCUTS.find(({ keys }) => keys.includes(event.key))?.run;
}

export function installShortcuts(): void {
  document.addEventListener("keydown", (event) => {
    const run = shortcutFor(event);
    if (!run) return;
    event.preventDefault();
    run();
  });
}
