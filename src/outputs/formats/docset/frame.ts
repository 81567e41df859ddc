/** The little that stands around a page's text: a line of links above it, and its licence below. */

import type { Element } from "hast";
import { type Child, type Content, classed, element } from "../../../html/hast.ts";
import { serialize } from "../../../html/serialize.ts";
import { relativeAddress } from "../../../manual/address.ts";
import { renderColophon } from "../../colophon.ts";
import type { SiteManual } from "../../site-manual.ts";
import type { RenderedPage } from "../common/rendered.ts";

/** These two are from `Documents/`. */
export const FRONT_PAGE = "index.html";
export const STYLESHEET = "docset.css";

export interface Neighbour {
  title: string;
  /** From the site's root. */
  path: string;
}

export interface Frame {
  /** The manual or the library that the page belongs to. */
  book?: Neighbour | undefined;
  previous?: Neighbour | undefined;
  up?: Neighbour | undefined;
  next?: Neighbour | undefined;
  manual?: SiteManual;
  /** The id of the page as a whole. */
  id?: string;
}

const STEPS = [
  ["previous", "Previous", "prev"],
  ["up", "Up", undefined],
  ["next", "Next", "next"],
] as const;

function renderSteps(from: string, frame: Frame): Element[] {
  const { book } = frame;
  if (!book) return [];
  const steps = STEPS.flatMap(([step, label, rel]): Child[] => {
    const to = frame[step];
    return to
      ? [" ", element("a", { href: relativeAddress(from, to.path), rel: rel && [rel], title: to.title }, label)]
      : [];
  });
  return [classed("nav", "steps", [element("a", { href: relativeAddress(from, book.path) }, book.title), ...steps])];
}

export function documentOf({ path, title, content }: RenderedPage, frame: Frame): string {
  const { manual, id } = frame;
  const head = [
    element("meta", { charSet: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, title),
    element("link", { rel: ["stylesheet"], href: relativeAddress(path, STYLESHEET) }),
  ];
  const body: Content = [
    ...renderSteps(path, frame),
    element("main", {}, [element("article", { id, className: ["prose"] }, content)]),
    ...(manual ? [element("footer", {}, renderColophon(manual.description))] : []),
  ];
  const root = element("html", { lang: manual?.description.language ?? "en" }, [
    element("head", {}, head),
    // As on the site, the pages outside the manuals share the library's styles.
    element("body", { className: manual ? undefined : ["library"] }, body),
  ]);
  return `<!doctype html>${serialize([root])}\n`;
}
