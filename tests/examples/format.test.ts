import { join } from "node:path";
import { expect, test } from "vitest";
import { checkConventions } from "../../scripts/examples/rules.ts";
import { loadTopics } from "../../src/examples/load.ts";
import { examplesOf } from "../../src/examples/model.ts";
import { parseTopic } from "../../src/examples/parse.ts";
import { scratchFolder } from "../support/scratch.ts";
import { entry, topicText } from "./support.ts";

function parse(text, file = "things.el") {
  const faults = [];
  const report = ({ at, message }) => faults.push(`${at.line}: ${message}`);
  const topic = parseTopic(text, file, report);
  const examples = topic ? examplesOf([topic]) : [];
  checkConventions(examples, report);
  return { topic, examples, faults };
}

const WHOLE = `;;; Pairs
;; Two things
;; in one.

;;;;; Make a pair
;; Names: cons
(cons 1 2)

;;;; Taking apart

;;;;; Get a pair's “head”
;; Names: car cons
;; Also: first element; left half
;; Also: front
;; Since: 25.1
;; It is \`car',
;; not \`cdr'.
(defvar my-pair (cons 1 2))

;; A comment in the code.
(car my-pair)
;; ⇒ 1

;;;;; Take the head of a number
;; Names: car
(car 1)
;; error→ wrong-type-argument
`;

test("a file becomes a topic with sections and examples", () => {
  const { topic, examples, faults } = parse(WHOLE, "/some/where/pairs.el");
  expect(faults).toEqual([]);
  expect(topic).toMatchObject({ title: "Pairs", introduction: "Two things in one.", path: "examples/pairs.html" });
  expect(topic.sections.map(({ title, examples }) => [title, examples.length])).toEqual([
    ["", 1],
    ["Taking apart", 2],
  ]);
  expect(examples[1]).toMatchObject({
    names: ["car", "cons"],
    also: ["first element", "left half", "front"],
    statedSince: "25.1",
    note: "It is `car', not `cdr'.",
    code: "(defvar my-pair (cons 1 2))\n\n;; A comment in the code.\n(car my-pair)",
    url: "examples/pairs.html#get-a-pairs-head",
    at: { line: 11 },
    outcomeLine: 22,
  });
  expect(examples.map(({ result, error }) => [result, error])).toEqual([
    [undefined, undefined],
    ["1", undefined],
    [undefined, "wrong-type-argument"],
  ]);
});

test("a byte order mark and CRLF change nothing", () => {
  expect(parse(`\uFEFF${WHOLE.replaceAll("\n", "\r\n")}`).topic).toEqual(parse(WHOLE).topic);
});

test.each([
  [";;;;; Do it\n(car x)", /^3: An example needs a line “;; Names/],
  [entry("Do it", "", "(car x)"), /^4: “Names:” needs a name/],
  [entry("Do it", "a b c d", "(a b c d)"), /^4: .*three names at most/],
  [entry("Do it", "car, cdr", "(car x)"), /^4: .*bare names/],
  [entry("Do it", "car car", "(car x)"), /^4: .*repeats a name/],
  [entry("Do it", "car", ";; Names: cdr\n(car x)"), /^5: “Names:” is there twice/],
  [entry("Do it", "car", ";; Introduces: cdr\n(car x)"), /^5: “Introduces:” has cdr, and “Names:” does not/],
  [entry("Do it", "car", ";; Featured: yes\n(car x)"), /^5: “Featured:” takes a place/],
  [entry("Do it", "car", ";; since: 27.1\n(car x)"), /^5: The fields are spelled/],
  [entry("Do it", "car", ";; Since: 27\n(car x)"), /^5: .*such as 27\.1/],
  [entry("Do it", "car", ";; Only a note."), /^3: This example has no code/],
  [entry("Do it", "car", "(cdr x)\n(car x"), /^6: This form is never closed/],
  [entry("Do it", "car", "(car x))"), /^5: .*closing bracket too many/],
  [entry("Do it", "car", "(car x)\n;; ⇒ 1\n(car y)"), /^6: Only an example's last line/],
  [entry("Do it", "car", "(car x)\n;; => 1"), /^6: Write a result after/],
  [entry("???", "car", "(car x)"), /^3: This heading needs a title/],
  [";;; Other things\n", /^3: A file has one topic/],
  [";;;; A section\n(car x)\n", /^4: A section holds only examples/],
  ["(car x)\n", /^3: Code needs a title/],
])("%j is reported, and the next example is kept", (text, fault) => {
  const { examples, faults } = parse(topicText(`${text}\n`, entry("Go on", "cdr", "(cdr x)")));
  expect(faults).toEqual([expect.stringMatching(fault)]);
  expect(examples.map(({ title }) => title)).toEqual(["Go on"]);
});

test.each([
  ["", "things.el", /^1: A file starts with its topic's title/],
  ["(car x)\n;;; Things", "things.el", /^1: A file starts with/],
  [WHOLE, "index.el", /is not index\.el/],
  [WHOLE, "My Things.el", /named in lower case/],
])("%j in %s is no topic", (text, file, fault) => {
  expect(parse(text, file)).toMatchObject({ topic: undefined, faults: [expect.stringMatching(fault)] });
});

test.each([
  ['(cdr "car") ; car', /^3: “Names:” has car, which the code never uses/],
  [`(car\n "${"x".repeat(73)}")`, /^6: This line has 77 characters/],
  ["(car x)\n;; ⇒", /^6: The result is blank/],
  [`(car x)\n;; ⇒ ${"x".repeat(201)}`, /^6: The result has 201 characters/],
])("%j breaks a convention", (body, fault) => {
  expect(parse(topicText(entry("Do it", "car", body))).faults).toEqual([expect.stringMatching(fault)]);
});

test("titles that differ only in signs get anchors of their own", () => {
  const { examples } = parse(topicText(entry("Use let", "let", "(let ())"), entry("Use let*", "let*", "(let* ())")));
  expect(examples.map(({ id }) => id)).toEqual(["use-let", "use-let-2"]);
});

test("a folder's topics are sorted by title, and no two examples may share one", () => {
  const folder = scratchFolder({
    "a.el": `;;; Windows\n${entry("Do it", "car", "(car x)")}`,
    "b.el": `;;; The region\n${entry("Do It", "car", "(car x)")}`,
    "c.el": `;;; Strings\n${entry("Do more", "car", "(car x)")}`,
    "empty.el": ";;; Nothing yet\n",
    ".#a.el": "a lock",
    "a.el~": "a backup",
  });
  const faults = [];
  const topics = loadTopics(folder, (fault) => faults.push(fault));
  expect(topics.map(({ title }) => title)).toEqual(["The region", "Strings", "Windows"]);
  checkConventions(examplesOf(topics), (fault) => faults.push(fault));
  expect(faults).toEqual([
    { at: { file: join(folder, "b.el"), line: 2 }, message: "examples/a.html#do-it has the same title" },
    { at: { file: join(folder, "a.el"), line: 2 }, message: "examples/b.html#do-it has the same title" },
  ]);
  expect(() => loadTopics(join(folder, "absent"), () => {})).toThrow(/Cannot read .*absent/);
});
