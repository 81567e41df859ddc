/** Whose site it is: its name, logo, colour and home. */

import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure.ts";
import { LIMITS } from "../texinfo/limits.ts";
import { type Accent, accentOf } from "./accent.ts";
import { type Logo, logoOf } from "./logo.ts";
import type { SiteOptions } from "./options.ts";

const PRODUCT_NAME = "Lispref";

export interface Brand {
  /** Whether the site's owner is also the author of its text. */
  isOwn: boolean;
  title?: string | undefined;
  logo?: Logo | undefined;
  logoFile?: string | undefined;
  accent?: Accent | undefined;
  /** The address of the project that the site belongs to. */
  home?: string | undefined;
}

function homeOf(written: string): string {
  const url = URL.parse(written);
  if (url?.username || url?.password)
    throw new Failure("--home has a user or a password, which every page would show", "Leave that out.");
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  throw new Failure(`--home: “${written}” is not a web address`, "Write it in full: https://example.org/");
}

function readLogo(file: string): Logo {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Failure(`--logo: there is no file ${path.resolve(file)}`);
  if (stats.size > LIMITS.imageBytes) {
    throw new Failure(`--logo: ${file} is larger than ${LIMITS.imageBytes / 1e6} MB`, "Scale it down.");
  }
  const logo = logoOf(readFileSync(file));
  if (!logo) throw new Failure(`--logo: ${file} is not a picture`, "Give an SVG, PNG, JPEG, GIF or WebP file.");
  return logo;
}

export function brandOf({ from, title, logo, accent, home }: SiteOptions): Brand {
  if (title?.trim() === "") throw new Failure("--title is blank", "Give the site's name.");
  return {
    isOwn: from !== undefined,
    title: title?.trim().replace(/\s+/g, " "),
    logo: logo === undefined ? undefined : readLogo(logo),
    logoFile: logo && path.resolve(logo),
    accent: accent === undefined ? undefined : accentOf(accent),
    home: home === undefined ? undefined : homeOf(home),
  };
}

/** Whether the site goes by Lispref's name, and so has its icon. */
export const isUnbranded = ({ isOwn, title }: Brand) => !isOwn && title === undefined;

/** An author's site is named after their first manual, unless it has a package and more to it than one manual. */
export function siteNameOf(
  { isOwn, title }: Brand,
  manuals: { title: string }[],
  library: { label: string; isPackage: boolean } | undefined,
): string {
  if (title !== undefined || !isOwn) return title ?? PRODUCT_NAME;
  return (library?.isPackage && manuals.length !== 1 ? library.label : manuals[0]?.title) ?? PRODUCT_NAME;
}

/** The site's last line. */
export const creditOf = ({ isOwn }: Pick<Brand, "isOwn">) =>
  isOwn ? "Made with Lispref." : "An unofficial rendering by Lispref, which is not part of the GNU Project.";
