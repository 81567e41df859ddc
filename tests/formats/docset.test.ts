import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { gunzipSync } from "node:zlib";
import { imageSize } from "image-size";
import { unpackTar } from "modern-tar";
import { describe, expect, test } from "vitest";
import { isDownload } from "../../src/offline/format.ts";
import { LARGEST_FILE } from "../../src/outputs/formats/common/limits.ts";
import { ArchiveTooLarge, packArchive } from "../../src/outputs/formats/docset/archive.ts";
import { typeOfDefinition } from "../../src/outputs/formats/docset/entry-types.ts";
import { docsetWithin } from "../../src/outputs/formats/docset/index.ts";
import { Trace } from "../../src/outputs/task.ts";
import { planSite } from "../../src/plan/plan.ts";
import { PROJECT_ROOT } from "../../src/project.ts";
import { siteOfPlan } from "../support/compile.ts";
import { scratchFolder } from "../support/scratch.ts";

const FIXTURES = join(PROJECT_ROOT, "tests/fixtures");
const URL = "https://example.org/docs/";
const MAIN = "downloads/docset.tgz";

const EXAMPLES = `;;; Weaving
;; Threads.

;;;;; Take the first thread
;; Names: mapcar
(mapcar #'car '((1) (2)))
;; ⇒ (1 2)
`;

async function siteOf(options, changes = {}) {
  const settings = { mirror: join(FIXTURES, "mirror"), cache: scratchFolder(), upstream: process.env.LISPREF_UPSTREAM };
  const plan = await planSite(options, { settings, progress: { stage() {}, warn() {} }, fallsBack: false });
  return siteOfPlan({ ...plan, ...changes });
}

const emacsSite = (options = {}) =>
  siteOf(
    { only: ["elisp", "cl"], editions: ["newest"], library: join(FIXTURES, "emacs-tree"), ...options },
    { examples: scratchFolder({ "weaving.el": EXAMPLES }) },
  );

/** The miniature Emacs, with an application and a programmer's file that mention each other. */
function treeWithCrossLinks() {
  const folder = scratchFolder({
    "lisp/garden/hoe.el": '(defun hoe-row () "Follow the function `twine-line\'." nil)\n',
    "lisp/emacs-lisp/twine.el": '(defun twine-line () "Guide the function `hoe-row\'." nil)\n',
  });
  cpSync(join(FIXTURES, "emacs-tree"), folder, { recursive: true });
  return folder;
}

function ownSite(body, options = {}, files = {}) {
  const source = `@settitle Loom & <Co>\n@copying\nYou may copy it.\n@end copying\n@node Top\n@top Loom\n\n${body}\n@bye\n`;
  const manual = join(scratchFolder({ "loom.texi": source, ...files }), "loom.texi");
  return siteOf({ ...options, from: [manual, ...(options.from ?? [])] });
}

async function filesOf(site, limit = LARGEST_FILE) {
  const files = await Array.fromAsync(docsetWithin(limit, site).run(new Trace()));
  return Object.fromEntries(files.map((file) => [file.path, file]));
}

async function open({ content }) {
  const members = await unpackTar(gunzipSync(content));
  const root = members[0].header.name;
  const files = new Map(
    members.flatMap(({ header, data }) => (data ? [[header.name.slice(root.length), Buffer.from(data)]] : [])),
  );
  const folder = scratchFolder({ index: files.get("Contents/Resources/docSet.dsidx") });
  const database = new DatabaseSync(join(folder, "index"));
  const rows = database.prepare("SELECT name, type, path FROM searchIndex").all();
  database.close();
  const prefix = "Contents/Resources/Documents/";
  const documents = new Map(
    [...files]
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, data]) => [name.slice(prefix.length), String(data)]),
  );
  const named = (start) =>
    rows
      .filter(({ name }) => name === start || name.startsWith(`${start} (`))
      .map(({ name, type, path }) => `${type} ${name} ${path}`);
  return { root, members, files, rows, documents, named, plist: String(files.get("Contents/Info.plist")) };
}

const docsetOf = async (site) => open((await filesOf(await site))[MAIN]);

/** The rows, links and pictures that lead nowhere. */
function brokenAddresses({ documents, rows }) {
  const links = [...documents].flatMap(([from, html]) =>
    [...html.matchAll(/ (?:href|src)="(?![a-z]+:)([^"]*)"/g)].map(([, href]) =>
      href.startsWith("#") ? from + href : posix.join(posix.dirname(from), href),
    ),
  );
  return [...links, ...rows.map(({ path }) => path)].filter((address) => {
    const [file, id] = address.split("#");
    return !documents.has(file) || (id && !documents.get(file).includes(` id="${id}"`));
  });
}

describe("the docset of Emacs's manuals", () => {
  test("has Dash's layout, and each folder before its files", async () => {
    const files = await filesOf(await emacsSite());
    expect(Object.keys(files)).toEqual([MAIN]);
    expect(files[MAIN].link).toEqual({ label: "Docset for Dash and Zeal", bytes: files[MAIN].content.length });
    const docset = await open(files[MAIN]);
    expect(docset.root).toBe("Lispref.docset/");
    expect(docset.plist).toMatch(/<key>isDashDocset<\/key>\s*<true\/>/);
    expect(docset.plist).toMatch(/DashDocSetKeyword<\/key>\s*<string>elisp</);
    expect(docset.plist).not.toContain("FallbackURL");
    expect(["icon.png", "icon@2x.png"].map((name) => imageSize(docset.files.get(name)).width)).toEqual([16, 32]);
    const names = docset.members.map(({ header }) => header.name);
    for (const [index, name] of names.entries()) {
      if (index > 0) expect(names.slice(0, index)).toContain(`${posix.dirname(name)}/`);
    }
    const listed = execFileSync("tar", ["-tzf", "-"], { input: files[MAIN].content, encoding: "utf8" });
    expect(listed.trim().split("\n")).toEqual(names);
  });

  test("indexes every definition, file and example, and all its addresses resolve", async () => {
    const site = await emacsSite();
    const docset = await docsetOf(site);
    const definitions = [...site.current.map(({ outline }) => outline), ...site.library.model.files].flatMap(
      ({ definitions }) => definitions,
    );
    const names = docset.rows.map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining(definitions.filter((each) => !each.imaginary).map(({ name }) => name)),
    );
    expect(docset.named("weave.el")).toEqual(["Library weave.el library/weave.html"]);
    expect(docset.named("Take the first thread")).toEqual([
      "Sample Take the first thread examples/weaving.html#take-the-first-thread",
    ]);
    expect(brokenAddresses(docset)).toEqual([]);
    const pages = [...docset.documents.values()].join("");
    expect(pages).not.toMatch(/<script|<input|class="masthead/);
    expect(pages).toContain('class="lessons"');
  });

  test("moves the applications to a second docset when it is too large", async () => {
    const site = await emacsSite({ site: URL, library: treeWithCrossLinks() });
    const whole = (await filesOf(site))[MAIN];
    expect(Object.keys(await filesOf(site, whole.content.length))).toEqual([MAIN, "downloads/Lispref.xml"]);

    const files = await filesOf(site, whole.content.length - 1);
    const second = "downloads/docset-applications.tgz";
    expect(Object.keys(files)).toEqual([MAIN, "downloads/Lispref.xml", second, "downloads/Lispref_Applications.xml"]);
    expect(Object.keys(files).every(isDownload)).toBe(true);
    expect(files["downloads/Lispref_Applications.xml"].content).toContain(`<url>${URL}${second}</url>`);
    const [all, main, applications] = await Promise.all([whole, files[MAIN], files[second]].map(open));
    expect(applications.root).toBe("Lispref_Applications.docset/");
    expect([main, applications].map(({ named }) => named("garden.el").length)).toEqual([0, 1]);
    expect([main, applications].map(({ named }) => named("weave.el").length)).toEqual([1, 0]);
    expect(new Set([...main.documents.keys(), ...applications.documents.keys()])).toEqual(
      new Set(all.documents.keys()),
    );
    expect([main, applications].flatMap(brokenAddresses)).toEqual([]);
    expect(applications.documents.get("library/hoe.html")).toContain(`href="${URL}library/twine.html#index-twine`);
    expect(main.documents.get("library/twine.html")).toContain(`href="${URL}library/hoe.html#index-hoe`);
  });

  test("leaves no broken link between the two when the site has no address", async () => {
    const docsets = await Promise.all(
      Object.values(await filesOf(await emacsSite({ library: treeWithCrossLinks() }), 1)).map(open),
    );
    expect(docsets).toHaveLength(2);
    expect(docsets.flatMap(brokenAddresses)).toEqual([]);
  });
});

const WARP = `@node Warp
@chapter Warp
@cindex warp
@cindex tension of threads
@kindex C-w
@findex loom-warp
@defun loom-warp count
Sets up threads. @uref{notes.html, My notes}.
@end defun
@defvar loom-warp
The threads.
@end defvar
@section Heddles
They lift.
@node Weft
@chapter Weft
@cindex Tension of threads
@defmac loom/weft? body
Crosses them.
@end defmac`;

const PACKAGE = `;;; loom.el --- Weave  -*- lexical-binding: t -*-
(defun loom-warp (count) "Set up COUNT threads." count)
(defface loom-thread nil "A thread.")
(provide 'loom)
`;

const packagePath = () => join(scratchFolder({ "loom.el": PACKAGE }), "loom.el");

describe("an author's docset", () => {
  test("gives a name to its best place, and says where the others are", async () => {
    const { named } = await docsetOf(ownSite(WARP, { from: [packagePath()] }));
    expect(named("loom-warp")).toEqual([
      expect.stringMatching(/^Function loom-warp loom\/Warp.html#index-loom_002dwarp/),
      expect.stringMatching(/^Variable loom-warp loom\/Warp.html#index-loom_002dwarp/),
      "Function loom-warp (loom.el) library/loom.html#index-loom_002dwarp",
    ]);
    expect([...named("tension of threads"), ...named("Tension of threads")].map((row) => row.split("#")[0])).toEqual([
      "Entry tension of threads loom/Warp.html",
      "Entry Tension of threads (Weft) loom/Weft.html",
    ]);
    expect([...named("Warp"), ...named("warp")]).toEqual(["Guide Warp loom/Warp.html"]);
    expect(named("Heddles")).toEqual(["Section Heddles loom/Warp.html#Heddles"]);
    expect(named("C-w")).toEqual(["Shortcut C-w loom/Warp.html#index-C_002dw"]);
  });

  test("lists only a few places of a term that is indexed all over", async () => {
    const chapters = Array.from("ABCDEFGH", (name) => `@node ${name}\n@chapter ${name}\n@cindex thread\nText.`);
    expect((await docsetOf(ownSite(chapters.join("\n")))).named("thread")).toHaveLength(4);
  });

  test("has pages with Dash's anchors, their neighbours and their licence", async () => {
    const { documents } = await docsetOf(ownSite(WARP));
    const page = documents.get("loom/Warp.html");
    expect(
      [...page.matchAll(/<a name="\/\/apple_ref\/cpp\/([^"]+)" class="dashAnchor">/g)].map(([, name]) => name),
    ).toEqual(["Function/loom-warp", "Variable/loom-warp", "Section/Heddles"]);
    expect(documents.get("loom/Weft.html")).toContain("//apple_ref/cpp/Macro/loom%2Fweft%3F");
    expect(page).toMatch(/href="index.html"[^>]*>Previous<.*href="index.html"[^>]*>Up<.*href="Weft.html"[^>]*>Next</);
    expect(page).toContain('<a href="index.html#manual.licence">');
    expect(documents.get("loom/index.html")).toContain("You may copy it.");
  });

  test("leads to the web for what it lacks, or else has plain text", async () => {
    const pageOf = async (options) => (await docsetOf(ownSite(WARP, options))).documents.get("loom/Warp.html");
    expect(await pageOf({ site: URL })).toContain(`href="${URL}loom/notes.html"`);
    expect(await pageOf({})).toContain("<span>My notes</span>");
  });

  test("holds the manual's pictures", async () => {
    const picture = readFileSync(join(PROJECT_ROOT, "content/icons/icon-192.png"));
    const docset = await docsetOf(ownSite("@image{shuttle}", {}, { "shuttle.png": picture }));
    expect(docset.documents.get("loom/index.html")).toContain('src="images/shuttle-');
    expect(brokenAddresses(docset)).toEqual([]);
  });

  test("can be of a package alone", async () => {
    const docset = await docsetOf(siteOf({ from: [packagePath()] }));
    expect(docset.root).toBe("loom.docset/");
    expect(docset.rows.map(({ type, name }) => `${type} ${name}`)).toEqual([
      "Function loom-warp",
      "Style loom-thread",
      "Library loom.el",
    ]);
    expect(brokenAddresses(docset)).toEqual([]);
  });

  test("has no broken address for any of Texinfo's commands", async () => {
    const docset = await docsetOf(siteOf({ from: [join(PROJECT_ROOT, "tests/texinfo/manuals/kitchen.texi")] }));
    expect(brokenAddresses(docset)).toEqual([]);
  });

  test("has a feed that is named as it is, and whose version follows its content", async () => {
    const build = async (body) => filesOf(await ownSite(body, { site: URL }));
    const [first, again, edited] = [await build(WARP), await build(WARP), await build(`${WARP}\nMore.`)];
    const feed = "downloads/Loom_Co.xml";
    expect(again).toEqual(first);
    expect(first[feed].link.label).toBe("Docset feed");
    expect(first[feed].content).toMatch(
      /<entry>\s*<version>\w+<\/version>\s*<url>https:\/\/example.org\/docs\/downloads\/docset.tgz</,
    );
    expect(edited[feed].content).not.toBe(first[feed].content);
    const { root, plist } = await open(first[MAIN]);
    expect(root).toBe("Loom_Co.docset/");
    expect(plist).toContain("<string>Loom &amp; &lt;Co&gt;</string>");
    expect(plist).toContain(`<key>DashDocSetFallbackURL</key>\n  <string>${URL}</string>`);
  });

  test.each([
    ["../Métier à tisser", "Metier_a_tisser"],
    ["???", "loom"],
    ["織機の本 2", "loom"],
  ])("called %s has the file name %s", async (title, name) => {
    expect(Object.keys(await filesOf(await ownSite("", { site: URL, title })))).toContain(`downloads/${name}.xml`);
  });

  test("is made again when its text, address or brand changes", async () => {
    const sites = [[WARP], [`${WARP}\nMore.`], [WARP, { site: URL }], [WARP, { accent: "teal" }]];
    const [site, ...others] = await Promise.all(sites.map((each) => ownSite(...each)));
    const inputsOf = (each) => docsetWithin(LARGEST_FILE, each).inputs;
    for (const { plan } of others.slice(1))
      expect(inputsOf(siteOfPlan({ ...plan, manuals: site.plan.manuals }))).not.toEqual(inputsOf(site));
    expect(inputsOf(others[0])).not.toEqual(inputsOf(site));
  });

  test("has styles that an old engine reads, light and dark", async () => {
    const site = await ownSite("", { accent: "teal" });
    const css = (await docsetOf(site)).documents.get("docset.css");
    const { light, dark } = site.plan.brand.accent;
    expect(css).not.toMatch(/light-dark\(|:is\(|:where\(|&|width ?[<>]/);
    expect(css).toContain(`var(--if-light,${light.ink}) var(--if-dark,${dark.ink})`);
    const lists = css.match(/[^{}]*:has\([^{}]*(?=\{)/g).filter((list) => !list.startsWith("@"));
    expect(lists.filter((list) => list.replace(/\(.*?\)/g, "").includes(","))).toEqual([]);
  });
});

test.each([
  ["Interactive Command", "function", "Command"],
  ["Special Form", "function", "Macro"],
  ["User Option", "variable", "Option"],
  ["Scheme Procedure", "function", "Procedure"],
  ["Class Variable", "other", "Variable"],
  ["Fonction", "function", "Function"],
  ["Widget", "other", "Define"],
])("a %s has one of Dash's types", (kind, namespace, type) => {
  expect(typeOfDefinition({ kind, namespace })).toBe(type);
});

describe("packing", () => {
  test("passes on a failure of the files", async () => {
    async function* files() {
      yield { path: "a/b", content: "text" };
      throw new Error("no more");
    }
    await expect(packArchive(files())).rejects.toThrow("no more");
  });

  test("stops making files once the archive is too large", async () => {
    let isClosed = false;
    async function* endless() {
      try {
        for (let count = 0; ; count++) yield { path: `a/${count}`, content: randomBytes(300_000) };
      } finally {
        isClosed = true;
      }
    }
    await expect(packArchive(endless(), 1000)).rejects.toThrow(ArchiveTooLarge);
    expect(isClosed).toBe(true);
  });

  test("keeps long names, and files that span several pieces", async () => {
    const file = { path: `${"folder/".repeat(30)}${"n".repeat(150)}.html`, content: randomBytes(2_500_000) };
    const members = await unpackTar(gunzipSync(await packArchive(ReadableStream.from([file]))));
    expect(members.at(-1).header.name).toBe(file.path);
    expect(file.content.equals(members.at(-1).data)).toBe(true);
  });
});

test("making the database prints no warning, and leaves no file", () => {
  const module = JSON.stringify(join(PROJECT_ROOT, "src/outputs/formats/docset/search-index.ts"));
  const script = `require(${module}).searchIndexOf([]); console.log(fs.readdirSync(os.tmpdir()).length)`;
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], {
    env: { TMPDIR: scratchFolder() },
    encoding: "utf8",
  });
  expect([stdout, stderr]).toEqual(["0\n", ""]);
});
