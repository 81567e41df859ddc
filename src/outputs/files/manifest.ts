/** `manifest.webmanifest`, by which a browser installs the site as an app. */

import { siteNameOf } from "../../plan/brand.ts";
import type { Producer } from "../site.ts";
import { APP_ICONS, DEFAULT_ACCENT } from "./icons.ts";

export const manifest: Producer = (site) => {
  const { brand } = site.plan;
  const name = siteNameOf(brand, site.describeManuals(), site.describeLibrary());
  const content = JSON.stringify({
    name,
    short_name: name,
    description: "Manuals to read and search, with or without a network",
    start_url: "index.html",
    scope: "./",
    display: "standalone",
    background_color: "#ffffff",
    theme_color: brand.accent?.light.ink ?? DEFAULT_ACCENT,
    icons: APP_ICONS.map(({ src, size, purpose }) => ({ src, sizes: `${size}x${size}`, type: "image/png", purpose })),
    shortcuts: [
      { name: "Search", url: "search.html" },
      { name: "Saved manuals", url: "offline.html" },
    ],
  });
  return [{ name: "manifest", inputs: content, run: () => [{ path: "manifest.webmanifest", content }] }];
};
