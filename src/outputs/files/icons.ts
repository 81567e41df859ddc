/** The logo of the masthead, and the icons of the browser's tab and of the installed app. */

import { readFileSync } from "node:fs";
import path from "node:path";
import { Failure } from "../../failure.ts";
import { type Brand, isUnbranded } from "../../plan/brand.ts";
import { LOGO_FILE, type Logo } from "../../plan/logo.ts";
import { PROJECT_ROOT } from "../../project.ts";
import type { SiteFile } from "../content.ts";
import type { Producer } from "../site.ts";

export const OWN_ICONS = path.join(PROJECT_ROOT, "content/icons");
export const DEFAULT_ACCENT = "#531ab6";

export const APP_ICONS = [
  { src: "icon-192.png", size: 192, purpose: undefined },
  { src: "icon-512.png", size: 512, purpose: undefined },
  { src: "icon-maskable.png", size: 512, purpose: "maskable" },
];

/** A system cuts its own shape from a maskable icon, and spares only the middle. */
const MASKED_MARGIN = 0.18;
const CLEAR = "#0000";
/** Every page shows the logo, 32 pixels high, so a large one is scaled down. This is enough for the sharpest screen. */
const LOGO_HEIGHT = 96;

/** Its native code is needed only for a logo or a colour of the owner's. */
const loadSharp = async () => (await import("sharp")).default;

const svgOf = (box: string, content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${content}</svg>\n`;

/** An open book. A letter would need a font, and so depend on the machine. */
const bookIcon = (colour: string) =>
  svgOf(
    "0 0 64 64",
    `<rect width="64" height="64" rx="14" fill="${colour}"/><path fill="none" stroke="#fff" stroke-width="4" stroke-linejoin="round" d="M32 22c-5-4-12-4-18-3v24c6-1 13-1 18 3 5-4 12-4 18-3V19c-6-1-13-1-18 3zv24"/>`,
  );

/** An SVG file that is opened directly runs its scripts on the site's origin. Embedded in an <image>, it cannot. */
function framed({ type, base64 }: Pick<Logo, "type" | "base64">, width: number, height: number): string {
  return svgOf(
    `0 0 ${width} ${height}`,
    `<image width="${width}" height="${height}" href="data:${type};base64,${base64}"/>`,
  );
}

/** The PNG icons of `picture`. The maskable one is filled out with `ground`. */
export async function* drawAppIcons(picture: Buffer, ground: string): AsyncGenerator<SiteFile> {
  const sharp = await loadSharp();
  for (const { src, size, purpose } of APP_ICONS) {
    const margin = purpose ? Math.round(size * MASKED_MARGIN) : 0;
    const background = purpose ? ground : CLEAR;
    const inner = size - 2 * margin;
    const icon = sharp(picture).resize(inner, inner, { fit: "contain", background });
    if (purpose)
      icon.flatten({ background }).extend({ top: margin, right: margin, bottom: margin, left: margin, background });
    yield { path: src, content: await icon.png().toBuffer() };
  }
}

async function* drawLogo(logo: Logo): AsyncGenerator<SiteFile> {
  const picture = Buffer.from(logo.base64, "base64");
  const sharp = await loadSharp();
  const scaled = () => sharp(picture).resize({ height: LOGO_HEIGHT, withoutEnlargement: true }).png().toBuffer();
  const small =
    logo.type === "image/svg+xml" ? logo : { type: "image/png", base64: (await scaled()).toString("base64") };
  yield { path: LOGO_FILE, content: framed(small, logo.width, logo.height) };
  yield { path: "icon.svg", content: framed(small, 64, 64) };
  yield* drawAppIcons(picture, "#fff");
}

async function* drawIcons({ logo, accent }: Brand): AsyncGenerator<SiteFile> {
  try {
    if (logo) return yield* drawLogo(logo);
    const colour = accent?.light.ink ?? DEFAULT_ACCENT;
    yield { path: "icon.svg", content: bookIcon(colour) };
    yield* drawAppIcons(Buffer.from(bookIcon(colour)), colour);
  } catch (error) {
    const cause = (error as Error).message.split("\n")[0];
    throw new Failure(`Cannot draw the site's icons${logo ? " from --logo" : ""}: ${cause}`, undefined, {
      cause: error,
    });
  }
}

function ownIcons(): SiteFile[] {
  const names = ["icon.svg", ...APP_ICONS.map(({ src }) => src)];
  return names.map((name) => ({ path: name, content: readFileSync(path.join(OWN_ICONS, name)) }));
}

export const icons: Producer = ({ plan: { brand } }) => [
  {
    name: "icons",
    inputs: brand,
    run: () => (isUnbranded(brand) && !brand.logo ? ownIcons() : drawIcons(brand)),
  },
];
