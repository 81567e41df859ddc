/** Reads one file of content/examples. An example with a fault is reported and left out, and the rest are kept. */

import path from "node:path";
import { z } from "zod";
import { type ReadProblem, readLisp } from "../lisp/reader.ts";
import { EXAMPLES_FOLDER, type ReportFault, type Section, type Topic, type TopicExample } from "./model.ts";

interface Line {
  text: string;
  number: number;
}

/** A heading, and the lines up to the next one. */
interface Block {
  level: number;
  title: string;
  line: number;
  lines: Line[];
}

/** Returns nothing, so that a function can report a fault and give up in one statement. */
type Report = (line: number, message: string) => undefined;

const LEVELS = { topic: 3, section: 4, example: 5 };
const HEADING = /^(;{3,5})(?: +(.*))?$/;
const FIELD = /^;; *(Names?|Also|Introduces|Since|Featured):(.*)$/i;
const OUTCOME = /^;; *(⇒|error→)(.*)$/;
/** An arrow that was typed in ASCII would pass for a comment, and the result would never be checked. */
const MISTYPED_OUTCOME = /^;+ *(?:=+>|-+>|→|error *-+>)/;
const FILE_NAME = /^(?!index\.)[a-z0-9]+(?:-[a-z0-9]+)*\.el$/;

const list = (separator: RegExp) => (text: string) => text.split(separator).filter(Boolean);

const fieldsSchema = z.strictObject(
  {
    Names: z
      .string("An example needs a line “;; Names: …”")
      .transform(list(/\s+/))
      .pipe(
        z
          .array(z.string().regex(/^[^`',()";]+$/, "“Names:” takes bare names, separated by spaces"))
          .min(1, "“Names:” needs a name")
          .max(3, "“Names:” takes three names at most")
          .refine((names) => new Set(names).size === names.length, "“Names:” repeats a name"),
      ),
    Also: z
      .string()
      .transform(list(/\s*;\s*/))
      .default([]),
    Introduces: z.string().transform(list(/\s+/)).default([]),
    Since: z
      .string()
      .regex(/^\d+\.\d+$/, "“Since:” takes a release, such as 27.1")
      .optional(),
    Featured: z
      .string()
      .regex(/^[1-9]\d*$/, "“Featured:” takes a place on the home page, such as 1")
      .transform(Number)
      .optional(),
  },
  "The fields are spelled “Names:”, “Also:”, “Introduces:”, “Since:” and “Featured:”",
);

const READ_PROBLEMS: Record<ReadProblem["kind"], string> = {
  "unclosed-form": "This form is never closed",
  "unclosed-string": "This string is never closed",
  "unexpected-closer": "This line has a closing bracket too many",
  "mismatched-closer": "This line closes a bracket with the wrong kind",
  "missing-operand": "Nothing follows a quote or a comma on this line",
  "too-deep": "This form is nested too deeply",
};

/** “Read a file's lines” has the anchor `read-a-files-lines`. */
function anchorOf(title: string): string {
  const words = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/['’\p{M}]/gu, "")
    .match(/[a-z0-9]+/g);
  return words?.join("-") ?? "";
}

function splitBlocks(text: string, report: Report): Block[] {
  const blocks: Block[] = [];
  for (const [index, whole] of text.split("\n").entries()) {
    const line = whole.trimEnd();
    const [, semicolons, title = ""] = HEADING.exec(line) ?? [];
    const last = blocks.at(-1);
    if (semicolons) blocks.push({ level: semicolons.length, title, line: index + 1, lines: [] });
    else if (last) last.lines.push({ text: line, number: index + 1 });
    else if (line) break;
  }
  if (blocks[0]?.level === LEVELS.topic && blocks[0].title) return blocks;
  report(1, "A file starts with its topic's title: “;;; Strings”");
  return [];
}

const isComment = ({ text }: Line) => text.startsWith(";");
const isFilled = ({ text }: Line) => text !== "";
const proseOf = (lines: Line[]) =>
  lines
    .map(({ text }) => text.replace(/^;+/, ""))
    .join(" ")
    .replace(/\s+/g, " ")
    .trim();

function parseHeader({ line }: Block, header: Line[], report: Report) {
  const written: Record<string, string> = {};
  const lineOf = new Map<unknown, number>();
  for (const { text, number } of header) {
    const [, field, value = ""] = FIELD.exec(text) ?? [];
    if (!field) continue;
    // A long list of phrasings may take several lines.
    if (field in written && field !== "Also") return report(number, `“${field}:” is there twice`);
    written[field] = [written[field], value.trim()].filter(Boolean).join(";");
    lineOf.set(field, number);
  }
  const { data, error } = fieldsSchema.safeParse(written);
  for (const issue of error?.issues ?? []) {
    report(lineOf.get("keys" in issue ? issue.keys[0] : issue.path[0]) ?? line, issue.message);
  }
  const note = proseOf(header.filter(({ text }) => !FIELD.test(text)));
  if (!data) return undefined;
  const { Names: names, Also: also, Introduces: introduces, Since: statedSince, Featured: featured } = data;
  const stranger = introduces.find((name) => !names.includes(name));
  if (stranger) return report(lineOf.get("Introduces") ?? line, `“Introduces:” has ${stranger}, and “Names:” does not`);
  return { names, also, introduces, statedSince, featured, note };
}

function parseBody(body: Line[], report: Report) {
  const last = body.at(-1) as Line;
  const [, arrow, value = ""] = OUTCOME.exec(last.text) ?? [];
  const lines = arrow ? body.slice(0, -1) : body;
  const early = lines.find(({ text }) => OUTCOME.test(text));
  if (early) return report(early.number, "Only an example's last line is its result, and that takes one line");
  if (MISTYPED_OUTCOME.test(last.text)) return report(last.number, "Write a result after “;; ⇒” or “;; error→”");

  const code = lines
    .map(({ text }) => text)
    .join("\n")
    .trimEnd();
  const codeLine = (body[0] as Line).number;
  const [problem] = readLisp(code).problems;
  if (problem) {
    return report(codeLine + code.slice(0, problem.position).split("\n").length - 1, READ_PROBLEMS[problem.kind]);
  }
  const outcome = value.trim() && { [arrow === "⇒" ? "result" : "error"]: value.trim() };
  return { code, codeLine, ...outcome, outcomeLine: arrow ? last.number : undefined, expectsError: arrow === "error→" };
}

function parseExample(block: Block, report: Report): Omit<TopicExample, "id" | "url" | "at"> | undefined {
  const lines = block.lines.slice(0, block.lines.findLastIndex(isFilled) + 1);
  const start = lines.findIndex((line) => isFilled(line) && !isComment(line));
  if (start < 0) return report(block.line, "This example has no code");
  const header = parseHeader(block, lines.slice(0, start), report);
  const body = parseBody(lines.slice(start), report);
  return header && body ? { title: block.title, ...header, ...body } : undefined;
}

export function parseTopic(text: string, file: string, reportFault: ReportFault): Topic | undefined {
  const report: Report = (line, message) => void reportFault({ message, at: { file, line } });
  const name = path.basename(file);
  if (!FILE_NAME.test(name)) {
    return report(1, "A topic's file is named in lower case, as hash-tables.el is, and is not index.el");
  }
  const [first, ...blocks] = splitBlocks(text.replace(/^\uFEFF/, ""), report);
  if (!first) return undefined;

  const page = `${EXAMPLES_FOLDER}/${name.replace(/\.el$/, ".html")}`;
  const sections: Section[] = [{ title: "", id: "", examples: [] }];
  const strayCode = first.lines.find((line) => isFilled(line) && !isComment(line));
  if (strayCode) report(strayCode.number, "Code needs a title before it: “;;;;; Join strings”");
  const takenIds = new Set<string>();
  const takeId = (wanted: string) => {
    let id = wanted;
    for (let repeat = 2; takenIds.has(id); repeat++) id = `${wanted}-${repeat}`;
    takenIds.add(id);
    return id;
  };

  for (const block of blocks) {
    const { level, title, line } = block;
    const anchor = anchorOf(title);
    if (level === LEVELS.topic) report(line, "A file has one topic. A section starts with “;;;;”");
    else if (!anchor) report(line, "This heading needs a title in words");
    else if (level === LEVELS.section) {
      const stray = block.lines.find(isFilled);
      if (stray) report(stray.number, "A section holds only examples, which start with “;;;;;”");
      // No example's anchor has a dot.
      sections.push({ title, id: takeId(`section.${anchor}`), examples: [] });
    } else {
      const example = parseExample(block, report);
      const id = takeId(anchor);
      if (example) sections.at(-1)?.examples.push({ ...example, id, url: `${page}#${id}`, at: { file, line } });
    }
  }
  return {
    title: first.title,
    introduction: proseOf(first.lines.filter(isComment)),
    path: page,
    sections: sections.filter(({ examples }) => examples.length > 0),
  };
}
