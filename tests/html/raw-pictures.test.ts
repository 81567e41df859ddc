import path from "node:path";
import { expect, test } from "vitest";
import { collector, htmlOf } from "../manual/convert.ts";
import { scratchFolder } from "../support/scratch.ts";

const GIF = Buffer.from("GIF89a\x04\x00\x02\x00\x00\x00\x00;", "latin1");
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';

function render(markup) {
  const root = scratchFolder({ "doc/a.gif": GIF, "doc/art/b c.gif": GIF, "doc/d.svg": SVG, "private.gif": GIF });
  const { faults, report } = collector();
  const html = htmlOf(markup.startsWith("@") ? markup : `@html\n${markup}\n@end html`, {
    folders: [path.join(root, "doc")],
    report,
  });
  return { html: html.replace(/-\w{8}\.gif/g, ".gif").replace(/base64,[\w+/=]+/, "…"), faults };
}

test.each([
  ['<img src="a.gif" alt="A" onload="x()">', '<img src="images/a.gif" alt="A" width="4" height="2">'],
  ['<img src="./art/b%20c.gif?raw=1" height="10">', '<img src="images/b_c.gif" height="10" alt="b c" width="20">'],
  ['<img src="d.svg" width="50%" alt="">', '<img src="data:image/svg+xml;…" width="50%" alt="">'],
  ["@inlineraw{html,<img src=a.gif>}", '<p><img src="images/a.gif" alt="a" width="4" height="2"></p>'],
  [
    '<a href="art/b c.gif"><picture><source srcset="a.gif 1x, a.gif 2x" media="print"><img src="a.gif"></picture></a>',
    '<a href="images/b_c.gif"><picture><source srcset="images/a.gif 1x, images/a.gif 2x" media="print"><img src="images/a.gif" alt="a" width="4" height="2"></picture></a>',
  ],
])("%s is published", (markup, html) => expect(render(markup)).toEqual({ html, faults: [] }));

test.each([
  ['<img src="https://example.org/a.gif" alt="A">', /^<a href="https:\/\/example.org\/a.gif"[^>]*>\[A\]<\/a>$/],
  ['<a href="b.html"><img src="//example.org/a.gif" alt="A"></a>', /^<a href="b.html"><span[^>]*>\[A\]<\/span><\/a>$/],
  ['<img src="javascript:x()" alt="A">', /^<span[^>]*>\[A\]<\/span>$/],
  ['<picture><source srcset="https://example.org/a.gif"><img src="a.gif"></picture>', /^<picture><img src="images/],
  ['<img src="a.gif" srcset="https://example.org/a.gif 2x">', /^<img src="images\/a.gif" alt/],
  ['<img src="../private.gif">', /^<span[^>]*>\[..\/private.gif\]<\/span>$/],
  ['<img src="gone.png" alt="Gone">', /^<span[^>]*>\[Gone\]<\/span>$/],
])("%s is not loaded, and gets a warning", (markup, pattern) => {
  const { html, faults } = render(markup);
  expect(html).toMatch(pattern);
  expect(faults).toHaveLength(1);
});
