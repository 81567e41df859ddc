import type { Datum } from "../../lisp/datum.ts";
import type { Range } from "../../lisp/range.ts";
import { readLisp } from "../../lisp/reader.ts";
import { LIMITS } from "../../texinfo/limits.ts";
import { isDialect } from "./dialects.ts";
import { ANNOTATIONS, EXAMPLE_DIALECT, OUTPUT_GLYPHS } from "./flatten.ts";
import { type DeclaredLanguage, type Language, languageOf } from "./language.ts";
import { findSegments, type Segment } from "./segments.ts";

export interface TopLevelForm {
  datum: Datum;
  /** Whether the example shows what it evaluates to, which proves that it is code and not data. */
  evaluated: boolean;
}

/** What can be told from an example's text alone, without knowing its page. */
export interface ExampleAnalysis {
  language: Language | undefined;
  /** This and the lists below are empty unless the language is Lisp. */
  segments: Segment[];
  forms: TopLevelForm[];
  /** The parts that are not code to evaluate, such as results and remarks, in order. */
  output: Range[];
}

/** Editions share most of their examples, so each text is analyzed once. */
const cache = new Map<string, ExampleAnalysis>();

/** `text` is an example's flattened text. `codeLanguage` is given for an author's manual. */
export function analyzeExample(text: string, declared: DeclaredLanguage, codeLanguage?: string): ExampleAnalysis {
  const key = `${declared.command} ${declared.language} ${codeLanguage}\n${text}`;
  const analysis = cache.get(key) ?? analyze(text, declared, codeLanguage);
  cache.set(key, analysis);
  return analysis;
}

function analyze(text: string, declared: DeclaredLanguage, codeLanguage: string | undefined): ExampleAnalysis {
  if (text.length > LIMITS.example) return { language: undefined, segments: [], forms: [], output: [] };
  const segments = findSegments(text);
  const language = languageOf(text, segments, declared, codeLanguage);
  if (!isDialect(language)) return { language, segments: [], forms: [], output: [] };

  const forms: TopLevelForm[] = [];
  const output: Range[] = [];
  const withoutComments = segments.filter(({ kind }) => kind !== "comment");
  for (const [index, segment] of withoutComments.entries()) {
    const { kind, start, end } = segment;
    const data =
      kind === "code" || kind === "expansion" ? readLisp(text, { start, end, dialect: EXAMPLE_DIALECT }).data : [];
    const next = withoutComments[index + 1]?.kind;
    const evaluated = kind === "expansion" || next === "value" || next === "expansion" || next === "message";
    forms.push(...data.map((datum) => ({ datum, evaluated })));
    output.push(...(kind === "code" ? data.flatMap((datum) => remarksIn(text, datum)) : [segment]));
  }
  return { language, segments, forms, output: mergeAdjacent(text, output) };
}

const REMARK = new RegExp(`;.*|[${ANNOTATIONS}${OUTPUT_GLYPHS}]`, "g");

/** The remarks and glyphs between the elements of a form, except those inside a Lisp comment. */
function remarksIn(text: string, datum: Datum): Range[] {
  if ("datum" in datum) return remarksIn(text, datum.datum);
  if (!("items" in datum) || text.slice(datum.start, datum.end).search(REMARK) < 0) return [];
  const remarks: Range[] = [];
  let from = datum.start;
  for (const item of [...datum.items, undefined]) {
    for (const match of text.slice(from, item?.start ?? datum.end).matchAll(REMARK)) {
      if (!match[0].startsWith(";")) remarks.push({ start: from + match.index, end: from + match.index + 1 });
    }
    if (!item) break;
    remarks.push(...remarksIn(text, item));
    from = item.end;
  }
  return remarks;
}

function mergeAdjacent(text: string, ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const { start, end } of ranges) {
    const last = joined.at(-1);
    if (last && text.slice(last.end, start).trim() === "") last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}
