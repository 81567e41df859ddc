import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wcagContrast } from "culori";
import fc from "fast-check";
import { imageSize } from "image-size";
import sharp from "sharp";
import { expect, test } from "vitest";
import { accentOf } from "../../src/plan/accent.ts";
import { brandOf, siteNameOf } from "../../src/plan/brand.ts";
import { atLine, patternOf, readSourceLinks } from "../../src/sources/source-links.ts";
import { lispref, PROJECT } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";

const manual = (name) =>
  `@setfilename ${name}.info\n@settitle Loom & Shuttle\n@node Top\n@top Loom\n@node Warp\n@chapter Warp\nStretch it.\n`;
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>alert(1)</script><rect width="40" height="20" fill="red"/></svg>';
const centreOf = async (file) => [
  ...(await sharp(file).extract({ left: 96, top: 96, width: 1, height: 1 }).removeAlpha().raw().toBuffer()),
];

test.each(["elisp", "guide"])("the site of a manual named %s is its author's", async (name) => {
  const cwd = scratchFolder({ "a.texi": manual(name) });
  await lispref(["build", "--from", "a.texi", "--site", "https://example.org/"], { cwd });
  const site = contentsOf(join(cwd, "dist"));
  for (const [file, html] of Object.entries(site).filter(([file]) => file.endsWith(".html"))) {
    expect(html.replace("Made with Lispref.", ""), file).not.toMatch(/lispref|unofficial|Emacs Lisp/i);
    expect(/<header class="masthead">.*?<\/header>/s.exec(html)[0], file).toContain("Loom &amp; Shuttle");
  }
  expect(site["index.html"]).toContain("<h1>Loom &amp; Shuttle</h1>");
  expect(JSON.parse(site["manifest.webmanifest"]).name).toBe("Loom & Shuttle");
  expect(site["opensearch.xml"]).toContain("<ShortName>Loom &amp; Shuttle<");
  expect(site["icon.svg"]).not.toMatch(/lispref/i);
});

test("the flags give the site a name, a logo, a colour, a home and links to its source", async () => {
  const cwd = scratchFolder({
    ".git/HEAD": "",
    "my doc/loom.texi": manual("loom"),
    "lisp/loom.el": ';;; loom.el --- Weave\n\n(defun loom-weave () "Weave." nil)\n',
    "logo.svg": LOGO,
  });
  const flags = [
    "--from",
    "my doc/loom.texi",
    "--from",
    "lisp",
    "--title",
    "<Loom>",
    "--logo",
    "logo.svg",
    "--accent",
    "teal",
  ];
  const links = ["--home", "https://loom.example/", "--source-url", "https://github.com/weavers/loom"];
  const build = () => lispref(["build", ...flags, ...links], { cwd, env: { LISPREF_CACHE: join(cwd, "cache") } });
  const read = (file) => readFileSync(join(cwd, "dist", file), "utf8");
  await build();

  const page = read("loom/Warp.html");
  expect(page).toContain('<img src="../logo.svg" alt="" width="64" height="32"><span>&lt;Loom&gt;</span>');
  expect(page).toContain('href="https://loom.example/"');
  expect(page).toContain('href="https://github.com/weavers/loom/blob/HEAD/my%20doc/loom.texi#L5"');
  expect(read("library/loom.html")).toContain('href="https://github.com/weavers/loom/blob/HEAD/lisp/loom.el#L3"');
  const { ink } = accentOf("teal").light;
  expect(read(/assets\/site-\w+\.css/.exec(page)[0])).toContain(`--accent:light-dark(${ink},`);
  expect(read("logo.svg") + read("icon.svg")).not.toContain("<script");
  const { name, theme_color, icons } = JSON.parse(read("manifest.webmanifest"));
  expect([name, theme_color]).toEqual(["<Loom>", ink]);
  for (const { src, sizes } of icons) {
    const { width, height } = imageSize(readFileSync(join(cwd, "dist", src)));
    expect(`${width}x${height}`).toBe(sizes);
  }
  expect(await centreOf(join(cwd, "dist/icon-192.png"))).toEqual([255, 0, 0]);

  writeFileSync(join(cwd, "logo.svg"), LOGO.replace("red", "blue"));
  await build();
  expect(await centreOf(readFileSync(join(cwd, "dist/icon-192.png")))).toEqual([0, 0, 255]);
});

test.each([
  [["Loom"], undefined, "Loom"],
  [["Loom"], "loom", "Loom"],
  [[], "loom", "loom"],
  [["Loom", "Shuttle"], "loom", "loom"],
  [["Loom", "Shuttle"], undefined, "Loom"],
])("the manuals %j and the package %s make a site named %s", (titles, label, expected) => {
  const manuals = titles.map((title) => ({ title }));
  expect(siteNameOf({ isOwn: true }, manuals, label && { label, isPackage: true })).toBe(expected);
});

test("any accent reads well on its wash and on the page, in both themes", () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const property = fc.property(channel, channel, channel, (...rgb) => {
    const { light, dark } = accentOf(`rgb(${rgb.join(" ")})`);
    const pairs = [
      [light.ink, light.wash],
      [light.ink, "#ffffff"],
      [dark.ink, dark.wash],
      [dark.ink, "#121318"],
    ];
    for (const [ink, ground] of pairs) expect(wcagContrast(ink, ground)).toBeGreaterThan(4.5);
  });
  fc.assert(property, {
    seed: 1,
    examples: [
      [0, 0, 0],
      [255, 255, 255],
      [255, 255, 0],
    ],
  });
  expect(accentOf("#531AB6").light.ink).toBe("#531ab6");
});

test.each([
  [{ title: " " }, "--title is blank"],
  [{ accent: "red; } body { display: none" }, "is not an opaque colour"],
  [{ accent: "transparent" }, "is not an opaque colour"],
  [{ home: "javascript:alert(1)" }, "is not a web address"],
  [{ logo: "no-such-logo.png" }, "there is no file"],
  [{ logo: join(PROJECT, "package.json") }, "is not a picture"],
])("%j is refused", (options, problem) => {
  expect(() => brandOf(options)).toThrow(problem);
});

test.each([
  ["https://github.com/o/r.git", "https://github.com/o/r/blob/HEAD/doc/a.texi", "#L7"],
  ["https://gitlab.com/o/r/", "https://gitlab.com/o/r/-/blob/HEAD/doc/a.texi", "#L7"],
  ["https://gitlab.com/o/sub/r", "https://gitlab.com/o/sub/r/-/blob/HEAD/doc/a.texi", "#L7"],
  ["https://gitlab.com/o/r/-/blob/v1", "https://gitlab.com/o/r/-/blob/v1/doc/a.texi", "#L7"],
  ["https://codeberg.org/o/r/src/branch/main", "https://codeberg.org/o/r/src/branch/main/doc/a.texi", "#L7"],
  ["https://git.example/r/tree/{path}?h=v1#n{line}", "https://git.example/r/tree/doc/a.texi?h=v1", "#n7"],
])("--source-url %s leads to %s", (written, address, fragment) => {
  const top = scratchFolder({ ".git": "gitdir: elsewhere" });
  const file = join(top, "doc/a.texi");
  const links = readSourceLinks(written, file);
  expect([atLine(patternOf(file, links)), atLine(patternOf(file, links), 7)]).toEqual([address, address + fragment]);
  expect(patternOf(join(top, "../outside.texi"), links)).toBeUndefined();
});

test.each(["git@github.com:o/r.git", "https://git.example/?p=r"])("--source-url %s is refused", (written) =>
  expect(() => readSourceLinks(written, ".")).toThrow("not the address of a repository's files"),
);

test.each(["secret@", ":secret@", "me:secret@"])("an address with %s is refused, and not repeated", (credentials) => {
  const written = `https://${credentials}github.com/o/r`;
  for (const read of [() => readSourceLinks(written, "."), () => brandOf({ home: written })]) {
    expect(read).toThrow(/^--\S+ has a user or a password, which every page would show$/);
  }
});
