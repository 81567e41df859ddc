/** The page that opens when a reader selects the docset. */

import { EXAMPLES_INDEX } from "../../../examples/model.ts";
import { type Child, classed, element } from "../../../html/hast.ts";
import { LIBRARY_INDEX } from "../../../html/library/page.ts";
import { creditOf } from "../../../plan/brand.ts";
import type { Site } from "../../site.ts";
import type { RenderedPage } from "../common/rendered.ts";
import type { Docset } from "./docset.ts";
import { FRONT_PAGE } from "./frame.ts";

const renderPart = (href: string, title: string, blurb: string) =>
  element("li", {}, [element("a", { href }, title), " ", classed("span", "description", blurb)]);

function renderParts(docset: Docset, site: Site): Child[] {
  const manuals = docset.isMain ? site.current : [];
  const parts = manuals.map(({ id, description }) =>
    renderPart(`${id}/index.html`, description.label, description.blurb),
  );
  const library = site.describeLibrary();
  if (library) {
    const isWhole = site.library?.model.files.every(docset.holds);
    const share = docset.isMain
      ? "The files that Lisp programmers use. The applications and modes have a docset of their own."
      : "The applications and modes. The manuals and the files that Lisp programmers use are in the main docset.";
    parts.push(renderPart(LIBRARY_INDEX, library.label, isWhole ? library.blurb : share));
  }
  if (docset.isMain && site.examples)
    parts.push(renderPart(EXAMPLES_INDEX, "Examples", "Common tasks, each done in a few lines of Emacs Lisp."));
  return parts;
}

export function frontPage(docset: Docset, site: Site): RenderedPage {
  const { url, brand } = site.plan;
  const version = site.current[0]?.description.version ?? site.describeLibrary()?.version;
  const link = (href: string | undefined, label: string) => (href ? [" ", element("a", { href }, label), "."] : []);
  const content = [
    element("h1", {}, docset.title),
    ...(version ? [classed("p", "subtitle", `For ${version}`)] : []),
    classed("ul", "entries", renderParts(docset, site)),
    classed("p", "notice", [creditOf(brand), ...link(url, "On the web"), ...link(brand.home, "Project home")]),
  ];
  return { path: FRONT_PAGE, title: docset.title, content };
}
