/** `npx node deploy/icons.ts` draws the app's PNG icons from public/icon.svg. */

import { readFileSync } from "node:fs";
import path from "node:path";
import { launchBrowser } from "../tests/support/browser.ts";

const PUBLIC = path.join(import.meta.dirname, "../public");
const svg = readFileSync(path.join(PUBLIC, "icon.svg"), "utf8");
// A system cuts its own shape from a maskable icon, and spares only the middle.
const maskable = `padding:8%;background:${/<rect[^>]* fill="([^"]+)"/.exec(svg)?.[1]}`;
const ICONS = [
  { name: "icon-192.png", size: 192, style: "" },
  { name: "icon-512.png", size: 512, style: "" },
  { name: "icon-maskable.png", size: 512, style: maskable },
];

const browser = await launchBrowser();
for (const { name, size, style } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<body style="margin:0;display:grid;${style}">${svg}`);
  await page.screenshot({ path: path.join(PUBLIC, name), omitBackground: true });
}
await browser.close();
