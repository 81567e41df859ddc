import type { RootContent } from "hast";
import { fromHtml } from "hast-util-from-html";
import { defaultSchema, type Schema, sanitize } from "hast-util-sanitize";
import temml from "temml";
import { plainText } from "../../texinfo/text.ts";
import type { DisplayMath, Formula, Image, RawHtml } from "../../texinfo/tree.ts";
import { type Content, classed, element, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";

const withoutDoctype = (nodes: RootContent[]): Content => nodes.filter((node) => node.type !== "doctype");

export function renderImage(image: Image, page: Renderer, out: Content): void {
  const found = page.tools.images.find(image);
  if (found?.kind === "picture") {
    const { address: src, width, height } = found;
    out.push(element("img", { src, width, height, alt: image.alt || image.name.replace(/[-_]/g, " ") }));
  } else if (found) {
    out.push(element("span", { className: ["text-picture"], tabIndex: 0 }, found.text));
  } else {
    const hint =
      "Put a PNG, JPEG, GIF, WebP, SVG or .txt file of that name beside the manual, or add its folder with -I.";
    page.tools.report({ severity: "warning", message: `cannot find the image “${image.name}”`, hint, at: image.at });
    out.push(text(`[${image.alt || image.name}]`));
  }
}

/** A strict Content-Security-Policy refuses inline styles, and a formula may not bring ids or links. */
function dropAttributes(content: Content): Content {
  for (const node of content) {
    if (node.type !== "element") continue;
    for (const name of ["style", "id", "href"]) delete node.properties[name];
    dropAttributes(node.children);
  }
  return content;
}

const LONGEST_FORMULA = 10_000;

/** TeX as MathML, which browsers set by themselves. */
function toMathml(tex: string, displayMode: boolean): Content | undefined {
  // Without a command, a script or a group there is nothing to set, and the text reads best as it is.
  if (!/[\\^_{]/.test(tex) || tex.length > LONGEST_FORMULA) return undefined;
  try {
    const markup = temml.renderToString(tex, { displayMode, throwOnError: true });
    return dropAttributes(withoutDoctype(fromHtml(markup, { fragment: true }).children));
  } catch {
    return undefined;
  }
}

export function renderFormula({ children }: Formula, page: Renderer, out: Content): void {
  const mathml = page.mode.preformatted ? undefined : toMathml(plainText(children, true), false);
  out.push(classed("span", "math", mathml ?? page.inline(children, { code: true })));
}

export function renderDisplayMath({ children }: DisplayMath, page: Renderer, out: Content): void {
  const content = toMathml(plainText(children, true), true) ?? page.inline(children, { code: true });
  out.push(element("div", { className: ["displaymath"], tabIndex: 0 }, content));
}

/** Markup only: no script, style, form or class, and no picture, which could load from another origin. */
const RAW_HTML: Schema = {
  ...defaultSchema,
  tagNames: [
    ...(defaultSchema.tagNames ?? []).filter((tag) => !["img", "picture", "source", "input"].includes(tag)),
    ..."abbr address caption cite dfn figcaption figure mark small time u wbr".split(" "),
  ],
  strip: ["script", "style", "template", "title"],
};

function tagsOf(content: Content): string[] {
  return content.flatMap((node) => (node.type === "element" ? [node.tagName, ...tagsOf(node.children)] : []));
}

const MOST_RAW_TAGS = 2000;

export function renderRawHtml({ children, at }: RawHtml, page: Renderer, out: Content): void {
  const markup = plainText(children, true);
  const warn = (message: string, hint: string) => page.tools.report({ severity: "warning", message, hint, at });
  if (markup.split("<").length > MOST_RAW_TAGS) {
    warn(`raw HTML has more than ${MOST_RAW_TAGS} tags, so it is shown as text`, "Split it into several blocks.");
    return void out.push(text(markup));
  }
  const written = fromHtml(markup, { fragment: true });
  const safe = sanitize(written, RAW_HTML);
  const removed = new Set(tagsOf(withoutDoctype(written.children)).filter((tag) => !RAW_HTML.tagNames?.includes(tag)));
  if (removed.size > 0) {
    const tags = [...removed].map((tag) => `<${tag}>`).join(", ");
    warn(`${tags} left out of raw HTML`, "Pages keep plain markup only. For a picture, use @image.");
  }
  if (safe.type === "root") out.push(...withoutDoctype(safe.children));
}
