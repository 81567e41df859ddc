/** The shades of an accent colour. Each keeps its hue, and is made as light or dark as it must be to read well. */

import type { Oklch } from "culori";
import type { Plugin } from "esbuild";
import { Failure } from "../failure.ts";
import { lazy } from "../lazy.ts";

const culori = lazy<typeof import("culori")>("culori");

/** Each is `#rrggbb`. */
export interface Accent {
  light: Shades;
  dark: Shades;
}

interface Shades {
  ink: string;
  /** A faint ground, on which the ink stands. */
  wash: string;
}

/** WCAG asks for 4.5. The rest is a margin for the grounds that lie between the wash and the page. */
const LEAST_CONTRAST = 5.5;

function shadesOf(colour: Oklch, washLightness: number, step: number): Shades {
  const { clampChroma, formatHex, wcagContrast } = culori();
  const shade = (l: number, c: number) => formatHex(clampChroma({ ...colour, l, c }, "oklch"));
  const wash = shade(washLightness, Math.min(colour.c, step < 0 ? 0.02 : 0.04));
  let lightness = step < 0 ? Math.min(colour.l, washLightness) : Math.max(colour.l, washLightness);
  while (wcagContrast(shade(lightness, colour.c), wash) < LEAST_CONTRAST) lightness += step;
  return { ink: shade(lightness, colour.c), wash };
}

export function accentOf(written: string): Accent {
  const colour = culori().oklch(written.trim().toLowerCase());
  if (!colour || (colour.alpha ?? 1) < 1) {
    throw new Failure(`--accent: “${written}” is not an opaque colour`, "Write it as CSS does: teal, or '#0a7d55'.");
  }
  const whole = { ...colour, l: colour.l ?? 0, c: colour.c ?? 0 };
  return { light: shadesOf(whole, 0.955, -0.01), dark: shadesOf(whole, 0.26, 0.01) };
}

/** What takes the place of styles/accent.css. */
function accentStyles({ light, dark }: Accent): string {
  return `:root{--accent:light-dark(${light.ink},${dark.ink});--accent-wash:light-dark(${light.wash},${dark.wash})}`;
}

export const withAccent = (accent: Accent): Plugin => ({
  name: "accent",
  setup: (build) =>
    build.onLoad({ filter: /styles[\\/]accent\.css$/ }, () => ({ contents: accentStyles(accent), loader: "css" })),
});
