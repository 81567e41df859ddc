import type { RootContent } from "hast";
import type { Schema } from "hast-util-sanitize";
import { lazy } from "../../lazy.ts";
import type { DiagnosticCode } from "../../texinfo/diagnostic-codes.ts";
import { LIMITS } from "../../texinfo/limits.ts";
import { plainText } from "../../texinfo/text.ts";
import type { DisplayMath, Formula, Image, RawHtml } from "../../texinfo/tree.ts";
import { append, type Content, classed, element, text } from "../hast.ts";
import { toLatex } from "../math/plain-tex.ts";
import { withoutStyles } from "../math/styles.ts";
import { resolvePictures } from "../raw-pictures.ts";
import type { Renderer } from "../renderer.ts";

const htmlParser = lazy<typeof import("hast-util-from-html")>("hast-util-from-html");
const sanitizer = lazy<typeof import("hast-util-sanitize")>("hast-util-sanitize");
const temml = lazy<typeof import("temml").default>("temml");

const withoutDoctype = (nodes: RootContent[]): Content => nodes.filter((node) => node.type !== "doctype");

function fitsIn(depth: number, content: Content): boolean {
  return depth > 0 && content.every((node) => node.type !== "element" || fitsIn(depth - 1, node.children));
}

/** Returns `undefined` if the markup is nested too deeply for the call stack. */
function parseHtml(markup: string, page: Renderer): Content | undefined {
  // A tag, and the text after it.
  page.spend(2 * markup.split("<").length);
  const { fromHtml } = htmlParser();
  try {
    const content = withoutDoctype(fromHtml(markup, { fragment: true }).children);
    return fitsIn(LIMITS.nesting, content) ? content : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The width of the text column, in pixels. A wider picture is scaled down, and links to itself at full size. */
const WIDEST_IN_COLUMN = 680;

export function renderImage(image: Image, page: Renderer, out: Content): void {
  const found = page.tools.images.find(image);
  if (found?.kind === "picture") {
    const { address: src, width, height } = found;
    const picture = element("img", { src, width, height, alt: image.alt || image.name.replace(/[-_]/g, " ") });
    const isShrunk = width > WIDEST_IN_COLUMN && !src.startsWith("data:") && !page.mode.inLink;
    out.push(isShrunk ? element("a", { href: src, title: "Open at full size" }, [picture]) : picture);
  } else if (found) {
    out.push(element("span", { className: ["text-picture"], tabIndex: 0 }, found.text));
  } else {
    const hint =
      "Put a PNG, JPEG, GIF, WebP, SVG or .txt file of that name beside the manual, or add its folder with -I.";
    const message = `cannot find the image “${image.name}”`;
    page.tools.report({ code: "missing-image", severity: "warning", message, hint, at: image.at });
    out.push(element("span", { dataAdded: "" }, `[${image.alt || image.name}]`));
  }
}

/** The TeX of each `<math>` element, for the formats that have no MathML. */
export const FORMULA_SOURCES = new WeakMap<Content[number], string>();

const LONGEST_FORMULA = 10_000;

/**
 * Converts TeX to MathML, which browsers typeset without a script. Returns `undefined` if it is better shown as text.
 */
function toMathml(tex: string, displayMode: boolean, page: Renderer): Content | undefined {
  // A formula with no command, superscript, subscript or group has nothing to typeset. A display of single letters is
  // typeset all the same, to look like its neighbours.
  const isPlain = !/[\\^_{]/.test(tex) && (!displayMode || /[a-z]{2}|[\n%]/i.test(tex));
  if (isPlain || tex.length > LONGEST_FORMULA) return undefined;
  const { renderToString } = temml();
  let markup: string;
  try {
    markup = renderToString(toLatex(tex), { displayMode, throwOnError: true });
  } catch {
    return undefined;
  }
  const content = parseHtml(markup, page);
  if (content?.[0]) FORMULA_SOURCES.set(content[0], tex);
  return content && withoutStyles(content);
}

export function renderFormula({ children }: Formula, page: Renderer, out: Content): void {
  const mathml = page.mode.preformatted ? undefined : toMathml(plainText(children, true), false, page);
  out.push(classed("span", "math", mathml ?? page.inline(children, { code: true })));
}

export function renderDisplayMath({ children }: DisplayMath, page: Renderer, out: Content): void {
  const content = toMathml(plainText(children, true), true, page) ?? page.inline(children, { code: true });
  out.push(element("div", { className: ["displaymath"], tabIndex: 0 }, content));
}

/** What raw HTML may hold: no script, style, form or class. `resolvePictures` checks the addresses of pictures. */
function rawHtmlSchema(): Schema {
  const { defaultSchema } = sanitizer();
  return {
    ...defaultSchema,
    tagNames: [
      ...(defaultSchema.tagNames ?? []).filter((tag) => tag !== "input"),
      ..."abbr address caption cite dfn figcaption figure mark small time u wbr".split(" "),
    ],
    attributes: { ...defaultSchema.attributes, img: ["src", "srcSet", "sizes"], source: ["srcSet", "sizes", "type"] },
    protocols: { ...defaultSchema.protocols, src: [] },
    strip: ["script", "style", "template", "title"],
  };
}

function tagsOf(content: Content): string[] {
  return content.flatMap((node) => (node.type === "element" ? [node.tagName, ...tagsOf(node.children)] : []));
}

const MAX_RAW_TAGS = 2000;

export function renderRawHtml({ children, at }: RawHtml, page: Renderer, out: Content): void {
  const markup = plainText(children, true);
  const warn = (code: DiagnosticCode, message: string, hint: string) =>
    page.tools.report({ code, severity: "warning", message, hint, at });
  const written = markup.split("<").length > MAX_RAW_TAGS ? undefined : parseHtml(markup, page);
  if (!written) {
    const problem = `raw HTML has more than ${MAX_RAW_TAGS} tags or ${LIMITS.nesting} levels, so it is shown as text`;
    warn("html-too-large", problem, "Split it into several blocks.");
    return void out.push(text(markup));
  }
  const schema = rawHtmlSchema();
  const safe = sanitizer().sanitize({ type: "root", children: written }, schema);
  const removed = new Set(tagsOf(written).filter((tag) => !schema.tagNames?.includes(tag)));
  if (removed.size > 0) {
    const tags = [...removed].map((tag) => `<${tag}>`).join(", ");
    warn("unsafe-html", `${tags} left out of raw HTML`, "Pages keep only plain markup and pictures.");
  }
  const { images, report } = page.tools;
  const context = { images, report, at, inLink: page.mode.inLink };
  if (safe.type === "root") append(out, resolvePictures(withoutDoctype(safe.children), context));
}
