/** Makes the links to other editions lead to the definition being read, wherever each edition has it. */

import { UNDESCRIBED_ID } from "../../components/edition-links.ts";
import type { MovedDefinitions } from "../../editions/moved-definitions.ts";
import { make, targetOf } from "./dom.ts";
import { READING_LINE } from "./navigation.ts";

/** The one that the address names while it is in view, and else the one that "On this page" marks. */
function termBeingRead(): HTMLElement | null {
  const asked = targetOf(location);
  const top = asked?.getBoundingClientRect().top ?? -1;
  if (asked?.id.startsWith("index-") && top >= 0 && top < innerHeight) return asked;
  // A page with a single definition has no outline.
  const only = document.querySelector(".landmarks")
    ? null
    : document.querySelector<HTMLElement>(".definition > dt[id]");
  if (only) return only.getBoundingClientRect().top < READING_LINE ? only : null;
  const marked = document.querySelector<HTMLAnchorElement>(".landmarks [aria-current]");
  return marked?.hash.startsWith("#index-") ? targetOf(marked) : null;
}

/** Returns a function that points `link` at a term, or back at its section. */
function follower(link: HTMLAnchorElement): (term: HTMLElement | null) => void {
  const section = link.href;
  const moved: NonNullable<MovedDefinitions["moved"]> = JSON.parse(link.dataset.moved ?? "{}");
  const lacked = link.dataset.lacked?.split(" ") ?? [];
  const note = link.querySelector("small") ?? link.appendChild(make("small"));
  const noteOfSection = note.textContent;
  return (term) => {
    const id = term?.id ?? "";
    const name = term?.querySelector(".signature .name")?.textContent;
    const [address = section, title] = moved[id] ?? [];
    const isLacked = lacked.includes(id);
    link.href = new URL(address, section).href;
    // A fragment that is already there leads to the definition, or to the banner that explains a missing section.
    if (id && !link.hash) link.hash = isLacked ? UNDESCRIBED_ID : id;
    if (isLacked) note.textContent = `Does not describe ${name}`;
    else note.textContent = title ? `${name} is in ${title}` : noteOfSection;
  };
}

export function keepPlaceAcrossEditions(): void {
  const menu = document.getElementById("page.editions");
  if (!menu) return;
  const links = [...menu.querySelectorAll("a")];
  const followers = links.map(follower);
  const toNewest = document.querySelector<HTMLAnchorElement>(".old-edition a");
  const update = () => {
    const term = termBeingRead();
    for (const follow of followers) follow(term);
    if (toNewest && links[0]) toNewest.href = links[0].href;
  };
  menu.addEventListener("beforetoggle", update);
  for (const event of ["pointerdown", "focus"]) toNewest?.addEventListener(event, update);
}
