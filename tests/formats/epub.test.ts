import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import sharp from "sharp";
import { afterEach, describe, expect, test, vi } from "vitest";
import { isDownload } from "../../src/offline/format.ts";
import { epub } from "../../src/outputs/formats/epub/index.ts";
import { Trace } from "../../src/outputs/task.ts";
import { ownManuals } from "../../src/plan/own-manuals.ts";
import { uncachedSite } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";
import { describeWithTool } from "../support/tools.ts";

afterEach(() => void vi.unstubAllEnvs());

const manual = (body, head = "", name = "tea") =>
  `\\input texinfo\n@setfilename ${name}.info\n@settitle All about ${name}\n${head}\n@node Top\n@top Tea\n\n${body}\n@bye\n`;
const chapter = (title, text = "") => `@node ${title}\n@chapter ${title}\n\n${text}\n\n`;
const html = (markup) => `@html\n${markup}\n@end html\n\n`;

function siteOf(files, url = undefined) {
  const root = scratchFolder(files);
  const mains = Object.keys(files).filter((name) => name.endsWith(".texi"));
  const entries = ownManuals(
    mains.map((name) => join(root, name)),
    { includeFolders: [], flags: {} },
  );
  return uncachedSite(
    entries.map((entry) => ({ entry, root })),
    url,
  );
}

/** The book of the first manual. */
async function bookOf(files, url = undefined) {
  const [batch] = epub(siteOf(typeof files === "string" ? { "tea.texi": files } : files, url));
  const [output] = await Array.fromAsync(batch.run(new Trace()));
  const entries = unzipSync(output.content);
  const read = (name) => strFromU8(entries[`EPUB/${name}`]);
  const parts = Object.keys(entries).flatMap((name) => name.match(/part\d+\.xhtml/) ?? []);
  return { output, entries, read, parts, text: parts.map(read).join("\n"), opf: read("package.opf") };
}

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const untagged = (markup) => markup.replace(/<[^>]+>/g, "");

/** The markup from the element to which the link with this text leads. */
function follow(book, label, from = book.text) {
  const [, file, id] = new RegExp(`href="([^"#]+)#([^"]+)"[^>]*>(?:<code[^>]*>)?${label}<`).exec(from);
  const target = book.read(file);
  expect(target).toContain(` id="${id}"`);
  return target.slice(target.lastIndexOf("<", target.indexOf(` id="${id}"`)));
}

const FRONT = `@documentlanguage de_CH
@documentdescription
How to brew <it> & more.
@end documentdescription
@copying
Copyright @copyright{} 2011--2019 The Tea Club

You may pour this book into any cup.
@end copying
@titlepage
@title Tea
@subtitle Second flush
@author by Ann Leaf, Bo Pot, Jr.@: and Cy Urn (@email{cy@@example.org}), et al.
@end titlepage`;

const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><script>1</script><rect width="9" height="9"/></svg>`;
const square = () => sharp({ create: { width: 4, height: 4, channels: 3, background: "red" } });
const pictures = async () => ({
  "a.png": await square().png().toBuffer(),
  "b.webp": await square().webp().toBuffer(),
  "c.svg": DRAWING,
  "d.jpg": await square().jpeg().toBuffer(),
});

describe("the book", () => {
  test("is offered as a download, and starts with its media type, not compressed", async () => {
    const { output } = await bookOf(manual("Only a top."));
    expect(output.path).toBe("downloads/tea.epub");
    expect(isDownload(output.path)).toBe(true);
    expect(output.link).toEqual({ label: "EPUB", manual: "tea", bytes: output.content.length });
    expect(strFromU8(output.content.slice(30, 58))).toBe("mimetypeapplication/epub+zip");
  });

  test("has the same bytes in another folder and time zone", async () => {
    const source = manual(chapter("Leaves", "Green."), FRONT);
    vi.stubEnv("TZ", "Pacific/Auckland");
    const first = await bookOf(source);
    vi.stubEnv("TZ", "America/Lima");
    expect((await bookOf(source)).output.content).toEqual(first.output.content);
  });

  test("takes its metadata, title page and licence from the manual", async () => {
    vi.stubEnv("SOURCE_DATE_EPOCH", undefined);
    const { opf, read } = await bookOf(manual(chapter("Leaves"), FRONT));
    expect(all(opf, /<dc:creator>(.*?)</g)).toEqual(["Ann Leaf", "Bo Pot, Jr.", "Cy Urn"]);
    expect(opf).toContain("<dc:language>de-CH<");
    expect(opf).toContain("<dc:description>How to brew &lt;it&gt; &amp; more.<");
    expect(opf).toContain("<dc:rights>Copyright © 2011–2019 The Tea Club<");
    expect(opf).toContain('"dcterms:modified">2019-01-01T00:00:00Z<');
    expect(read("part1.xhtml")).toMatch(/<h1>All about tea<.*Second flush.*Ann Leaf/);
    expect(read("part2.xhtml")).toMatch(/copyright-page.*pour this book/);
  });

  test("keeps its identifier through edits, and shares it with no other manual", async () => {
    const idOf = async (source) => all((await bookOf(source)).opf, /(urn:uuid:[\da-f-]{36})</g)[0];
    expect(await idOf(manual("One."))).toBe(await idOf(manual("Two.")));
    expect(await idOf(manual("One."))).not.toBe(await idOf(manual("One.", "", "mate")));
  });

  test("is dated by SOURCE_DATE_EPOCH, which is among its inputs", async () => {
    const site = siteOf({ "tea.texi": manual("") });
    const [before] = epub(site);
    site.plan.epoch = "86401";
    vi.stubEnv("SOURCE_DATE_EPOCH", "86401");
    expect(epub(site)[0].inputs).not.toEqual(before.inputs);
    expect((await bookOf(manual(""))).opf).toContain(">1970-01-02T00:00:01Z<");
    vi.stubEnv("SOURCE_DATE_EPOCH", "Tuesday");
    await expect(bookOf(manual(""))).rejects.toThrow("SOURCE_DATE_EPOCH is “Tuesday”");
  });
});

describe("its structure", () => {
  test("nests the contents and the headings, sections without nodes included", async () => {
    const book = await bookOf(
      manual(`${chapter("Leaves")}@node Green\n@section Green\n@subsection Sencha\nSteamed.\n@chapter Pots\nClay.`),
    );
    const contents = book.read("contents.xhtml");
    const outline = untagged(contents.replaceAll("<ol>", "(").replaceAll("</ol>", ")"));
    expect(outline).toContain("1 Leaves(1.1 Green(1.1.1 Sencha))2 Pots)");
    expect(follow(book, "1.1 Green", contents)).toMatch(/^<h2/);
    expect(follow(book, "1.1.1 Sencha", contents)).toMatch(/^<h3.*Steamed/);
    expect(follow(book, "2 Pots", contents)).toMatch(/^<h1.*Clay/);
    expect(book.read(book.parts.at(-1))).not.toContain("Steamed");
    expect(all(book.read("contents.ncx"), /<text>(\d.*?)</g)).toHaveLength(4);
  });

  test("links each footnote both ways, though two nodes share a file", async () => {
    const book = await bookOf(
      manual(`${chapter("Leaves", "A@footnote{First.}")}@node Green\n@section Green\nB@footnote{Second.}`),
    );
    const [, second] = book.text.split("<h2");
    expect(second).toContain('epub:type="noteref"');
    expect(follow(book, "1")).toMatch(/^<aside[^>]*epub:type="footnote"[^>]*><p><b[^>]*>1.<\/b> First/);
    expect(untagged(follow(book, "1", second))).toMatch(/^1. Second/);
    expect(untagged(follow(book, "↑", second))).toMatch(/^11. Second/);
  });

  test("splits a long chapter, table, example and index, and loses nothing", async () => {
    const many = (make) => Array.from({ length: 2500 }, (_, index) => make(index)).join("\n");
    const text = [
      many((n) => `@cindex blend ${n}\nParagraph ${n}.\n`),
      `@table @code\n${many((n) => `@item term${n}\nMeaning ${n}.`)}\n@end table`,
      `@example\n${many((n) => `line ${n} of a long listing`)}\n@end example`,
      `@enumerate\n${many((n) => `@item Step ${n + 1} of many`)}\n@end enumerate`,
    ].join("\n");
    const book = await bookOf(manual(chapter("Leaves", text) + chapter("Index", "@printindex cp")));
    for (const part of book.parts) {
      expect(book.read(part).length).toBeLessThan(110_000);
      expect(book.read(part)).not.toMatch(/<\/(dt><\/dl|h\d><\/body)>/);
    }
    for (const pattern of [/(Paragraph) \d/g, /(Meaning) \d/g, /(line) \d/g, />(blend) \d/g])
      expect(all(book.text, pattern)).toHaveLength(2500);
    expect(untagged(follow(book, "blend 2499"))).toMatch(/^Paragraph 2499/);
    expect(book.text).toMatch(/<ol start="(\d{3,})"><li><p>Step \1 /);
    expect(follow(book, "B", book.read("contents.xhtml"))).toContain("blend 0");
  });
});

describe("its text", () => {
  test("leads to another manual on the web, or else names it", async () => {
    const files = {
      "tea.texi": manual("@xref{Gourds,,,mate}. @uref{https://example.org/a b|c#x#y, Shop}"),
      "mate.texi": manual(chapter("Gourds"), "", "mate"),
    };
    const { text } = await bookOf(files, "https://example.org/docs/");
    expect(text).toContain('href="https://example.org/docs/mate/Gourds.html"');
    expect(text).toContain('href="https://example.org/a%20b%7Cc#x%23y"');
    expect((await bookOf(files)).text).toContain("See <span>Gourds</span>");
  });

  test("has a block for each line of code, even inside a string", async () => {
    const { text } = await bookOf(manual('@lisp\n(defun brew ()\n  "Hot.\n\nVery."\n      t) ; done\n@end lisp'));
    const [pre] = all(text, /<pre>(.*?)<\/pre>/gs);
    expect(all(pre, /class="line(\d+)"/g)).toEqual(["0", "4", "0", "0", "8"]);
    expect(untagged(pre)).toBe("(defun brew ()\n  &quot;Hot.\n\nVery.&quot;\n      t) ; done");
    expect(pre).toContain('<span class="k">defun</span>');
  });

  test("marks the diagrams and tables that are too wide for a small screen", async () => {
    const rule = (width) => `+${"-".repeat(width)}+`;
    const box = (width) => `@example\n${rule(width)}\n|${" ".repeat(width)}|\n${rule(width)}\n@end example\n`;
    const table = (word) => `@multitable {a} {b}\n@item ${word} @tab ${word} and more words\n@end multitable\n`;
    const { text } = await bookOf(manual(box(10) + box(60) + table("tea") + table("tea".repeat(9))));
    expect(all(text, /<((?:pre|table).*?)>/g)).toEqual([
      "pre",
      'pre class="diagram"',
      "table",
      'table class="crowded"',
    ]);
  });

  test("shows control characters, and leaves out permalinks", async () => {
    const { text } = await bookOf(manual("@verbatim\na\x01b\n@end verbatim\n@table @code\n@item x\nY.\n@end table"));
    expect(text).toContain("a^Ab");
    expect(text).not.toMatch(/permalink/i);
  });

  test("declares MathML for just the files that have it", async () => {
    const { opf, read } = await bookOf(manual(chapter("Sums", "@math{x^2}") + chapter("Words")));
    const files = all(opf, /href="([^"]+)"[^>]*properties="mathml"/g);
    expect(files).toHaveLength(1);
    expect(read(files[0])).toMatch(/<math[^>]*xmlns="http:\/\/www.w3.org\/1998\/Math\/MathML".*<msup>/);
  });

  test("holds each picture once, as PNG unless every reader knows its kind", async () => {
    const damaged = html('<img src="data:image/png;base64,AAAA" alt="Torn">');
    const source = manual(`@image{a} @image{b} @image{c} @image{c} @image{d}\n\n${damaged}`);
    const { text, entries } = await bookOf({ "tea.texi": source, ...(await pictures()) });
    const used = all(text, /src="([^"]+)"/g);
    const kinds = used.map(async (file) => (await sharp(entries[`EPUB/${file}`]).metadata()).format);
    expect(await Promise.all(kinds)).toEqual(["png", "png", "png", "png", "jpeg"]);
    expect(new Set(used).size).toBe(4);
    expect(text).toContain("[Torn]");
  });
});

const FORMULAS = String.raw`\frac{a}{b} + \sqrt[3]{x} - \binom{n}{k}
\sum_{i=0}^\infty \int_a^b f(x)\,dx \! \quad \lim_{x \to 0} \sin x
\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix} \begin{array}{l|r} a & b \\ \hline c & d \end{array}
\begin{aligned} a &= b \\ c &= d \end{aligned} \begin{cases} 1 & \text{if $x$ is} \end{cases}
\overline{x} \hat{y} \underbrace{a+b}_{c} \boxed{z} \cancel{q} \mathbf{v} \mathbb{R} \color{red} k
\left( x \middle| y \right) \big[ \operatorname*{arg\,max}_x \pmod{3} \xrightarrow{f} \not= \mathrel{ab^2}
x \tag{1}
\phantom{x} \smash{y} \rlap{z} \rule{1em}{2pt} \raisebox{1pt}{a} \prescript{a}{b}{C} \Large x \\ y`.split("\n");

const ODD_HTML = [
  '<p align="center" id="1 x" lang="not a tag"><tt>old</tt> <strike>gone</strike> <time>noon</time></p>',
  '<b id="twice">bold <div id="twice">block</div></b> <a name="here" href="#here"><h2>Linked</h2></a>',
  "<ul>loose<li>item</li></ul><li>orphan</li><dl><dd>first</dd><dt>last</dt></dl><summary>alone</summary>",
  '<table border="1" width="50%"><tfoot><tr><td colspan="x">foot<tbody><tr><th><h3>head</h3><caption>late</table>',
  "<details open><summary>More</summary>text</details><dfn><dfn>twice</dfn></dfn><figcaption>stray</figcaption>",
  '<ruby>茶<rt>cha</rt></ruby><ruby>bare</ruby><address><h4>Here</h4></address><ol type="square"><li value="x">i</ol>',
  '<picture><source srcset="b.webp"><img src="a.png" width="50%" align="left"></picture><a href="d.jpg"><p>big</p></a>',
  `<img src="data:image/svg+xml,${encodeURIComponent(DRAWING)}"><a href="/root">r</a><a href="//example.org/%">s</a>`,
];

describeWithTool("epubcheck", "epubcheck", (executable) => {
  test("finds no fault in a book of everything, however odd", { timeout: 180_000 }, async () => {
    const body = [
      chapter(
        "1st & <odd> 茶",
        "@anchor{9 lives}Text\x02\uffff@footnote{One@footnote{Two.}\n@example\nx\n@end example\n}",
      ),
      "@cindex 茶\n@cindex élan\n@cindex &\n@section No node\n@defun brew leaf &optional pot\nHot.\n@end defun\n",
      "@ref{9 lives} @uref{file:///tmp/x} @uref{notes.txt} @email{a b@@example.org} @uref{https://example.org/[é]}\n\n",
      "@float Figure,fig\n@image{c}\n@caption{Drawn.}\n@end float\n@listoffloats Figure\n@image{b} @image{none}\n\n",
      "@multitable {a} {b}\n@headitem A @tab B\n@item c @tab\n@itemize\n@item d\n@end itemize\n@end multitable\n",
      "In a paragraph @inlineraw{html,<ul><li>a list</li></ul>} and @emph{@inlineraw{html,<hr>}}.\n\n",
      ...FORMULAS.map((tex) => `@displaymath\n${tex}\n@end displaymath\n`),
      ...ODD_HTML.map(html),
      chapter("Index", "@printindex cp\n@printindex fn"),
      chapter("Another index", "@printindex cp"),
    ];
    const book = await bookOf({ "tea.texi": manual(body.join(""), FRONT), ...(await pictures()) });
    expect(all(book.text, /(<math)/g)).toHaveLength(FORMULAS.length);
    for (const word of ["loose", "orphan", "late", "stray", "a list"]) expect(book.text).toContain(word);
    const file = join(scratchFolder({ "tea.epub": book.output.content }), "tea.epub");
    // Debian's command is a link to the Java archive.
    const target = realpathSync(executable);
    const [command, ...start] = target.endsWith(".jar") ? ["java", "-jar", target] : [target];
    const { status, stderr } = spawnSync(command, [...start, "--failonwarnings", file], { encoding: "utf8" });
    expect(status, stderr).toBe(0);
  });
});
