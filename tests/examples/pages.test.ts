import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile as compilePlan } from "../../src/build/compile.ts";
import { Pool } from "../../src/build/pool.ts";
import { Worker } from "../../src/build/worker.ts";
import { EXAMPLES_SOURCE } from "../../src/examples/load.ts";
import { CONTENT_FOLDER, parseBody } from "../../src/outputs/body.ts";
import { areUnchanged } from "../../src/outputs/task.ts";
import { planSite } from "../../src/plan/plan.ts";
import { LIBRARY } from "../support/build-site.ts";
import { FIXTURE_MIRROR, PROJECT } from "../support/command.ts";
import { contentsOf, scratchFolder } from "../support/scratch.ts";
import { entry, topicText } from "./support.ts";

function planOf(options) {
  const settings = { mirror: FIXTURE_MIRROR, cache: scratchFolder(), upstream: process.env.LISPREF_UPSTREAM };
  return planSite(options, { settings, progress: { stage() {}, warn() {} }, fallsBack: false });
}

function workerInThisProcess(onStart) {
  const worker = new Worker(onStart);
  return { call: (method, argument) => worker[method](argument), close: async () => {} };
}

async function compile(examples, root = scratchFolder()) {
  const plan = { ...(await planOf({ only: ["elisp"], editions: ["29"], library: LIBRARY })), examples };
  const stages = [];
  const pool = new Pool({ size: 1, startWorker: workerInThisProcess });
  const compiled = await compilePlan(plan, root, pool, { stage: (stage) => stages.push(stage), warn() {} });
  await compiled.finished;
  const folder = join(root, CONTENT_FOLDER);
  return {
    ...compiled,
    stages,
    stored: ["pages", "files"].map((part) => contentsOf(join(folder, part))),
    html: (path) => parseBody(readFileSync(join(folder, "pages", path), "utf8")).html,
    json: (path) => JSON.parse(readFileSync(join(folder, "files", path), "utf8")),
  };
}

const definitionIn = (html, id) => new RegExp(`<dt id="${id}".*?</dl>`, "s").exec(html)[0];
const summariesOf = (html) =>
  [...html.matchAll(/<details([^>]*)><summary><span>(.*?)</g)].map(([, attributes, title]) =>
    attributes.includes("open") ? `open: ${title}` : title,
  );
const split = (title) => entry(title, "split-string", '(split-string "a")\n;; ⇒ ("a")');

test("a definition shows its own examples first, opens one, and lists what exceeds four", async () => {
  const text = topicText(
    entry("Second name", "string-tidy split-string", '(string-tidy (car (split-string "a")))'),
    entry("Trap", "split-string", "(split-string 1)\n;; error→ wrong-type-argument"),
    ...["One", "Two", "Three", "Four"].map(split),
  );
  const { html } = await compile(scratchFolder({ "things.el": text }));
  const definition = definitionIn(html("elisp/Creating-Strings.html"), "index-split_002dstring");
  expect(summariesOf(definition)).toEqual(["open: One", "Two", "Three", "Four", "2 more examples"]);
  expect(definition).toMatch(/<div class="lessons" data-added[^>]* id="examples\.index-split_002dstring"/);
  expect(definition).toMatch(/things\.html#trap">Trap<.*things\.html#second-name">Second name</s);

  const inLibrary = definitionIn(html("library/subr.html"), "index-string_002dtidy");
  expect(summariesOf(inLibrary)).toEqual(["open: Second name"]);
  expect(inLibrary).toContain("Not run");
  expect(inLibrary).not.toContain("checked in Emacs");
  expect(inLibrary).toContain('href="../elisp/Creating-Strings.html#index-split_002dstring"');
  expect(html("29/elisp/Creating-Strings.html")).not.toContain("lessons");
});

test("a name that is a function and a variable gets the examples of each", async () => {
  const text = topicText(
    entry("Call it", "sentence-end", "(sentence-end)"),
    entry("Bind it", "sentence-end", "(let ((sentence-end nil)) t)"),
  );
  const page = (await compile(scratchFolder({ "things.el": text }))).html("elisp/Standard-Regexps.html");
  const shownUnder = (namespace) =>
    summariesOf(new RegExp(`<dl class="definition ${namespace}".*?</dl>`, "s").exec(page)[0]);
  expect([shownUnder("function"), shownUnder("variable")]).toEqual([["open: Call it"], ["open: Bind it"]]);
});

test("an example's text stays text, and examples.json has it as written", async () => {
  const code = '(string-trim "<i>")';
  const text = topicText(entry("Trim <b>", "string-trim", `;; Not \`<u>', as \`mapcar' is.\n${code}\n;; ⇒ "<i>"`));
  const { html, json } = await compile(scratchFolder({ "things.el": text }));
  for (const path of ["examples/things.html", "examples/index.html"]) expect(html(path)).not.toMatch(/<[biu]>/);
  expect(json("examples.json")).toEqual({
    format: 1,
    examples: [
      {
        title: "Trim <b>",
        names: ["string-trim"],
        since: "24.4",
        note: "Not `<u>', as `mapcar' is.",
        code,
        result: '"<i>"',
        url: "examples/things.html#trim-b",
      },
    ],
  });
});

test("after each edit to the examples, a warm run equals a cold one", async () => {
  const folder = scratchFolder({ "things.el": topicText(split("One")) });
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const root = scratchFolder();
  let last = await compile(folder, root);
  for (const edit of [
    () => write("things.el", topicText(split("Uno"))),
    () => write("more.el", `;;; More\n${entry("Tidy", "string-tidy", '(string-tidy "a")')}`),
    () => write("more.el", `;;; Less\n${entry("Tidy", "string-tidy", '(string-tidy "a")')}`),
    () => rmSync(join(folder, "things.el")),
  ]) {
    edit();
    // This is what a watcher and an unchanged build go by.
    expect(areUnchanged(last.sources)).toBe(false);
    const warm = await compile(folder, root);
    expect(warm.stored).toEqual((await compile(folder)).stored);
    expect(warm.stored).not.toEqual(last.stored);
    last = warm;
  }
});

test("a faulty example is reported with its line, and spares the manuals that do not show it", async () => {
  const folder = scratchFolder({ "things.el": topicText(split("One")) });
  const root = scratchFolder();
  await compile(folder, root);
  writeFileSync(join(folder, "things.el"), topicText(entry("Broken", "car", "(car"), split("One")));
  const { warnings, stages } = await compile(folder, root);
  expect(warnings).toEqual([expect.stringMatching(/things\.el:5: This form is never closed$/)]);
  expect(stages.filter((stage) => stage.startsWith("Converting"))).toEqual([]);
});

test.each([
  [{ only: ["examples"] }, EXAMPLES_SOURCE],
  [{ only: ["guide"] }, undefined],
  [{ from: [join(PROJECT, "content/guide/guide.texi")] }, undefined],
])("%j has the examples in %s", async (options, folder) => expect((await planOf(options)).examples).toBe(folder));

test("a warm run keeps the home page's tasks up to date", async () => {
  const featured = (title, place) =>
    entry(title, "split-string", `;; Featured: ${place}\n(split-string "a")\n;; ⇒ ("a")`);
  const folder = scratchFolder({ "things.el": topicText(split("One")) });
  const root = scratchFolder();
  const tasksAfter = async (...entries) => {
    writeFileSync(join(folder, "things.el"), topicText(...entries));
    const { html } = await compile(folder, root);
    return [...html("index.html").matchAll(/<h3><a href="(.*?)"/g)].map(([, href]) => href);
  };
  expect(await tasksAfter(split("One"), split("Two"))).toEqual([]);
  expect(await tasksAfter(featured("One", 2), featured("Two", 1))).toEqual([
    "examples/things.html#two",
    "examples/things.html#one",
  ]);
});
