/** The pictures in raw HTML. Each is published as an `@image` is, or is replaced: none loads from another origin. */

import type { Element } from "hast";
import type { Report } from "../texinfo/diagnostics.ts";
import type { Location } from "../texinfo/tree.ts";
import { type Content, element } from "./hast.ts";
import type { ImageStore, Picture } from "./images.ts";

interface PictureContext {
  images: ImageStore;
  report: Report;
  at: Location;
  inLink: boolean;
}

const BASE = "https://relative.invalid";
const EMBEDDED = /^data:image\/(?:png|jpeg|gif|webp|avif|svg\+xml)[;,]/i;
/** An address and its descriptor. The address may hold commas, but does not end in one. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:\s+([\d.]+[wx]))?/g;

/** Parsed as a browser does, for which `//host` and `\\host` lead elsewhere too. */
function remoteAddress(address: string): URL | undefined {
  const url = URL.parse(address, BASE);
  return url && url.origin !== BASE ? url : undefined;
}

function fileNameOf(address: string): string {
  const name = address.replace(/[?#].*/s, "");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Warns unless there is a picture to show. */
function resolve(
  address: string,
  { images, report, at }: PictureContext,
): Pick<Picture, "address"> | Picture | undefined {
  if (EMBEDDED.test(address)) return { address };
  if (remoteAddress(address)) {
    const message = `the picture “${address.slice(0, 200)}” is not shown, since pages load nothing from other sites`;
    const hint = "Put a copy beside the manual, and name that.";
    report({ code: "remote-image", severity: "warning", message, hint, at });
    return undefined;
  }
  const picture = images.findPicture(fileNameOf(address), at);
  if (!picture) {
    const hint =
      "Put a PNG, JPEG, GIF, WebP, AVIF or SVG file of that name beside the manual, or add its folder with -I.";
    report({ code: "missing-image", severity: "warning", message: `cannot find the image “${address}”`, hint, at });
  }
  return picture;
}

function resolveSourceSet({ properties }: Element, context: PictureContext): void {
  const candidates = [...String(properties.srcSet ?? "").matchAll(CANDIDATE)].flatMap(([, address = "", size = ""]) => {
    const picture = resolve(address, context);
    return picture ? `${picture.address} ${size}`.trim() : [];
  });
  properties.srcSet = candidates.join(", ") || undefined;
}

/** Completes the size that the author gave, so that the page does not shift when the picture arrives. */
function sizeOf({ properties }: Element, picture: Picture) {
  if (String(properties.width).endsWith("%")) return { height: undefined };
  const [width, height] = [properties.width, properties.height].map((given) => Number.parseInt(String(given), 10));
  const ratio = picture.width / picture.height;
  const shown = width || (height ? Math.round(height * ratio) : picture.width);
  return { width: shown, height: height || Math.round(shown / ratio) };
}

/** The description of a picture that cannot be shown, as a link to it if it is on the web. */
function renderAltText(address: string, alt: string, inLink: boolean): Element {
  const url = remoteAddress(address);
  const label = `[${alt || (url?.protocol === "data:" ? "picture" : address)}]`;
  const isLinked = url && /^https?:$/.test(url.protocol) && !inLink;
  return isLinked
    ? element("a", { href: url.href, className: ["external"], dataAdded: "" }, label)
    : element("span", { dataAdded: "" }, label);
}

function resolveImage(image: Element, context: PictureContext): Element {
  const { properties } = image;
  const [first] = String(properties.srcSet ?? "").matchAll(CANDIDATE);
  const address = String(properties.src ?? first?.[1] ?? "").trim();
  const picture = resolve(address, context);
  if (!picture) return renderAltText(address, String(properties.alt ?? ""), context.inLink);
  resolveSourceSet(image, context);
  const alt = properties.alt ?? (EMBEDDED.test(address) ? "" : fileNameOf(address).replace(/^.*\/|\.\w+$/g, ""));
  return element("img", {
    ...properties,
    src: picture.address,
    alt,
    ...("width" in picture && sizeOf(image, picture)),
  });
}

/** A small picture often links to a large one, which has to be published too. */
function resolveLink({ properties }: Element, { images, at }: PictureContext): void {
  const { href } = properties;
  const picture = typeof href === "string" && !remoteAddress(href) && images.findPicture(fileNameOf(href), at);
  // Browsers do not follow a link to an embedded picture.
  if (picture) properties.href = picture.address.startsWith("data:") ? undefined : picture.address;
}

export function resolvePictures(content: Content, context: PictureContext): Content {
  return content.flatMap((node) => {
    if (node.type !== "element") return node;
    if (node.tagName === "img") return resolveImage(node, context);
    if (node.tagName === "source") {
      resolveSourceSet(node, context);
      return node.properties.srcSet ? node : [];
    }
    if (node.tagName === "a") resolveLink(node, context);
    node.children = resolvePictures(node.children, node.tagName === "a" ? { ...context, inLink: true } : context);
    return node;
  });
}
