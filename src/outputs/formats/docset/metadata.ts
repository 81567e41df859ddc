/** What tells Dash and Zeal about a docset: its property list, its icons and its feed. */

import { digestOf } from "../../../digest.ts";
import { escapeXml } from "../../../html/escape.ts";
import type { SiteFile } from "../../content.ts";
import { icons } from "../../files/icons.ts";
import type { Site } from "../../site.ts";
import type { Trace } from "../../task.ts";
import type { Docset } from "./docset.ts";
import { FRONT_PAGE } from "./frame.ts";

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const ICON_SIZES = { "icon.png": 16, "icon@2x.png": 32 };

/** XML has no way to write a control character. */
const xmlText = (value: string) => escapeXml(value.replace(/\p{Cc}/gu, " "));

export function propertyList({ title, fileName }: Docset, { plan }: Site): string {
  const identifier = fileName.toLowerCase().replaceAll("_", "-");
  // Editors' plugins ask for this keyword in a buffer of Emacs Lisp.
  const keyword = plan.brand.isOwn ? identifier : "elisp";
  const properties = {
    CFBundleIdentifier: identifier,
    CFBundleName: title,
    DocSetPlatformFamily: identifier,
    DashDocSetKeyword: keyword,
    DashDocSetPluginKeyword: keyword,
    DashDocSetFamily: "dashtoc",
    DashDocSetFallbackURL: plan.url,
    dashIndexFilePath: FRONT_PAGE,
  };
  const lines = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `  <key>${key}</key>\n  <string>${xmlText(value)}</string>\n`,
  );
  return `${XML_DECLARATION}
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
${lines.join("")}  <key>isDashDocset</key>
  <true/>
</dict>
</plist>
`;
}

async function siteIcon(site: Site, trace: Trace): Promise<Buffer> {
  for (const batch of icons(site)) {
    for await (const file of batch.run(trace)) {
      if (file.path === "icon-192.png" && "content" in file) return Buffer.from(file.content);
    }
  }
  throw new Error("the site has no icon");
}

/** By path from the docset's folder. */
export async function* docsetIcons(site: Site, trace: Trace): AsyncGenerator<SiteFile> {
  const { default: sharp } = await import("sharp");
  const picture = await siteIcon(site, trace);
  for (const [path, size] of Object.entries(ICON_SIZES)) {
    yield { path, content: await sharp(picture).resize(size, size).png().toBuffer() };
  }
}

/** Both programs update when the version differs from theirs. They do not order versions, so a digest will do. */
export function feedOf(docset: Docset, archive: Uint8Array, url: string, site: Site): SiteFile {
  const release = site.current[0]?.entry.release ?? site.library?.model.release;
  const digest = digestOf(archive).slice(0, 12);
  const content = `${XML_DECLARATION}
<entry>
  <version>${xmlText(release ? `${release}/${digest}` : digest)}</version>
  <url>${xmlText(url + docset.archive)}</url>
</entry>
`;
  const link = { label: `${docset.noun} feed`, bytes: Buffer.byteLength(content) };
  return { path: `downloads/${docset.fileName}.xml`, content, link };
}
