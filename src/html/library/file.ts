/** The page of one file of the library. */

import type { Element } from "hast";
import { parseCommentary, parseCommentLine } from "../../library/docstring/parse.ts";
import { requireFormOf } from "../../library/loading.ts";
import { type LibraryFile, titleOfLibrary } from "../../library/model.ts";
import { atLine } from "../../sources/source-links.ts";
import { type Child, type Content, classed, element } from "../hast.ts";
import { renderDocumentation } from "./blocks.ts";
import { renderDefinition, renderType } from "./definition.ts";
import { type Rendering, renderInlines } from "./inlines.ts";
import { renderForeignMethods } from "./members.ts";
import type { LibraryPage } from "./page.ts";

export const COMMENTARY_ID = "file.commentary";
const DEFINITIONS_ID = "file.definitions";
const LICENCE_ID = "file.licence";

/** With more definitions than this, the browser lays out only those in view. */
const MANY_DEFINITIONS = 60;
const GPL = "https://www.gnu.org/licenses/gpl-3.0.html";

/** One paragraph of a comment, such as a file's summary. */
export function renderCommentLine(comment: string, page: LibraryPage): Child[] {
  const rendering: Rendering = { page, self: undefined, metavariables: new Set(), terms: new Set() };
  return renderInlines(parseCommentLine(comment), rendering);
}

export const capitalized = (summary: string) =>
  summary.replace(/^\p{Ll}(?=\p{Ll}*(?: |$))/u, (letter) => letter.toUpperCase());

export function renderLoading({ loading, definitions }: LibraryFile): Child[] {
  if (loading.how === "built-in") return ["Written in C, and always available."];
  // cl-seq.el provides a feature, but its definitions are meant to be loaded through cl-lib.
  const forms = Map.groupBy(
    definitions.flatMap((each) => requireFormOf(each.loading) ?? []),
    (form) => form,
  );
  const commonest = [...forms].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
  const form = loading.how === "preloaded" ? undefined : (commonest ?? requireFormOf(loading));
  if (!form) return ["Preloaded, so always available."];
  const load = ["Load it with ", classed("code", "require", form), "."];
  const isAutoloaded = definitions.length > 0 && definitions.every((each) => each.loading.how === "autoloaded");
  return isAutoloaded ? [...load, " All of it is autoloaded."] : load;
}

function renderHead(file: LibraryFile, page: LibraryPage): Content {
  const { library } = page.tools;
  const source = element("code", {}, file.path);
  const origin = [
    file.sourceUrl ? element("a", { href: atLine(file.sourceUrl), className: ["external"] }, [source]) : source,
    ` in ${titleOfLibrary(library)}`,
  ];
  const obsolete =
    file.obsoleteSince && `This library is obsolete since ${library.packageName ? "" : "Emacs "}${file.obsoleteSince}.`;
  return [
    element("h1", {}, file.name),
    ...(file.summary ? [classed("p", "subtitle", renderCommentLine(capitalized(file.summary), page))] : []),
    classed("p", "file-facts", [element("span", {}, renderLoading(file)), " ", element("span", {}, origin)]),
    ...(obsolete ? [classed("div", "banner", [element("p", {}, obsolete)])] : []),
  ];
}

export function renderCommentary({ commentary }: LibraryFile, page: LibraryPage): Element[] {
  return renderDocumentation(parseCommentary(commentary), page);
}

/** The docstrings are part of their source, so its terms hold for the page. */
export function renderNotice({ path, notice }: LibraryFile, page: LibraryPage): Element {
  const { library } = page.tools;
  const origin: Child[] = [
    "The text of this page is from ",
    element("code", {}, path),
    ` in ${titleOfLibrary(library)}.`,
  ];
  if (notice.licence.length === 0 && library.packageName === undefined) {
    const licence = element(
      "a",
      { href: GPL, className: ["external"], rel: ["license"] },
      "GNU General Public License",
    );
    origin.push(
      " Emacs is free software under the ",
      licence,
      ", version 3 or any later version, and comes with no warranty.",
    );
  }
  const paragraphs = [...notice.copyright, ...notice.licence].map((each) =>
    element("p", {}, renderCommentLine(each, page)),
  );
  return classed("section", "notice", [
    element("h2", { id: LICENCE_ID }, "Copyright and licence"),
    element("p", {}, origin),
    ...paragraphs,
  ]);
}

export function renderFile(file: LibraryFile, page: LibraryPage): { content: Content; hasCommentary: boolean } {
  const commentary = renderCommentary(file, page);
  const content = renderHead(file, page);
  if (commentary.length > 0)
    content.push(classed("section", "commentary", [element("h2", { id: COMMENTARY_ID }, "Commentary"), ...commentary]));
  const definitions = file.definitions.flatMap((definition) => [
    ...renderType(definition, file, page),
    renderDefinition(definition, file, page),
  ]);
  const className = definitions.length > MANY_DEFINITIONS ? ["definitions", "many"] : ["definitions"];
  if (definitions.length === 0) definitions.push(element("p", {}, "This file defines no public names."));
  content.push(
    element("section", { className }, [element("h2", { id: DEFINITIONS_ID }, "Definitions"), ...definitions]),
    ...renderForeignMethods(file, page),
    renderNotice(file, page),
  );
  return { content, hasCommentary: commentary.length > 0 };
}
