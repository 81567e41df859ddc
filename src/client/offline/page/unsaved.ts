/** The worker serves the offline page in place of a page that is not stored. It then lists what can be read instead. */

import { partsFor } from "../../../offline/format.ts";
import { make } from "../../reading/dom.ts";
import { root } from "../../root.ts";
import { addressOf, pathOf } from "../addresses.ts";
import { takeSnapshot } from "./snapshot.ts";

const MOST_LISTED = 12;

const decoded = (html: string) => new DOMParser().parseFromString(`<title>${html}</title>`, "text/html").title;

function fill(section: HTMLElement | null, links: [path: string, text: string][]): void {
  const items = links.map(([path, text]) => make("li", {}, make("a", { href: addressOf(root, path).href }, text)));
  section?.querySelector("ul")?.replaceChildren(...items);
  if (section) section.hidden = items.length === 0;
}

export async function explainUnsaved(section: HTMLElement): Promise<void> {
  document.title = document.title.replace(/^[^·]*/, "Not saved ");
  section.querySelector("button")?.addEventListener("click", () => location.reload());
  addEventListener("online", () => location.reload());

  const { catalog, saved, visits } = await takeSnapshot(root, undefined);
  const parts = catalog?.parts ?? [];
  const [part, ...extensions] = partsFor(parts, pathOf(root, location.href) ?? "");
  const reason = section.querySelector("[data-reason]");
  if (reason && part?.folder) {
    const unsaved = extensions.find(({ folder }) => !saved.includes(folder));
    const hint = unsaved ? ` It may be among “${unsaved.label}”, which you have not saved.` : "";
    reason.textContent = saved.includes(part.folder)
      ? `Your copy of “${part.label}” has no page at this address.${hint}`
      : `This page belongs to “${part.label}”, which you have not saved.`;
  }
  section.querySelector("[data-search]")?.toggleAttribute("hidden", saved.length === 0);
  const manuals = parts.filter((one) => saved.includes(one.folder) && !one.extends && !one.folder.endsWith("/history"));
  fill(
    section.querySelector("[data-manuals]"),
    manuals.map(({ folder, label }) => [`${folder}/index.html`, label]),
  );
  const pages = visits.filter(({ path }) => path.includes("/")).slice(0, MOST_LISTED);
  fill(
    section.querySelector("[data-visits]"),
    pages.map(({ path, title = path }) => [path, decoded(title)]),
  );
}
