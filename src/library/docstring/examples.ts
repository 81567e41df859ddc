/** Lisp examples. Nothing marks them, so they are told from a remark in parentheses by how they read. */

import { isClosed } from "../../lisp/datum.ts";
import { readDatum } from "../../lisp/reader.ts";
import {
  type BlockRead,
  type DocLine,
  endsSentence,
  isFilled,
  type Region,
  skipBlankLines,
  skipWhile,
  textOfLines,
} from "./lines.ts";

const LONGEST_FORM_IN_LINES = 200;

const FORM_START = /^(?:#s|#?['`])?\(|^'?\[/;
const RESULT = /^(?:[=-]=?>|[⇒→≡↦⊣]|error[→-])/;
const NAME_WITH_RESULT = /^[a-z][\w-]*\s+(?:=>|⇒) /;
const AFTER_FORM = /^(?:[\s)]*[.,]?$|\s*(?:;|[=-]=?>|[⇒→≡↦⊣]|==? |\.\.\.|['`]?\())/;
const STRING_OR_COMMENT = /"(?:[^"\\]|\\[\s\S])*"|(?<![?\\]);.*/g;
const SENTENCE =
  /^[([](?:\p{Lu}\p{Ll}*,? \p{Ll}|\p{Lu}\p{Ll}+\b[^-]|e\.g\b|i\.e\b|see )|[\p{L}'’"][.?!][)\]]$|[`‘][^\s()]+['’]/u;
const FUNCTION_WORDS =
  /(?<=[ (])(?:the|an|is|are|of|to|that|which|this|it|be|by|with|as|only|for|in|on|from)(?=[ ,)])/g;

function isRemark(form: string): boolean {
  const bare = form.replace(STRING_OR_COMMENT, '""').replace(/\s+/g, " ");
  if (/^[^(]*\((?:cl-)?loop /.test(bare) || /^\((?:def|setq|let|add-)/.test(bare)) return false;
  const functionWords = bare.match(FUNCTION_WORDS)?.length ?? 0;
  return SENTENCE.test(bare) || functionWords > bare.split("(").length - 1 || /^\([^()]*\w, /.test(bare);
}

/** The index of the line after the form that starts the line at `at`, if there is one and no prose follows it. */
function endOfForm(region: Region, at: number): number | undefined {
  const { lines } = region;
  if (!FORM_START.test(region.expand(lines[at]?.text.slice(0, 3) ?? ""))) return undefined;
  // Most forms are short, so a few lines are tried first.
  for (const count of [4, LONGEST_FORM_IN_LINES]) {
    const texts = lines.slice(at, at + count).map((line) => line.text);
    const text = region.expand(texts.join("\n"));
    const datum = readDatum(text, 0);
    if (!isClosed(datum)) continue;
    const form = text.slice(0, datum.end);
    const rest = /.*/.exec(text.slice(datum.end))?.[0] ?? "";
    return AFTER_FORM.test(rest) && !isRemark(form) ? at + form.split("\n").length : undefined;
  }
  return undefined;
}

/** The index of the line after a form, a comment or a result at `at`. */
function endOfPiece(region: Region, at: number, isFirst: boolean): number | undefined {
  const { lines } = region;
  const line = lines[at];
  if (!line) return undefined;
  if (line.text.startsWith(isFirst ? ";;" : ";") || (!isFirst && line.text === "...")) return at + 1;
  if (NAME_WITH_RESULT.test(line.text) && (!isFirst || FORM_START.test(lines[at + 1]?.text ?? ""))) return at + 1;
  if (isFirst || !RESULT.test(line.text)) return endOfForm(region, at);
  return skipWhile(lines, at + 1, ({ text, indent }) => text && indent > line.indent);
}

export function readExample(region: Region, start: number): BlockRead {
  const { lines } = region;
  const first = lines[start] as DocLine;
  let next = endOfPiece(region, start, true);
  if (next === undefined) return undefined;
  // Filling can leave a form alone on a line of a sentence.
  const before = lines[start - 1];
  const isInSentence =
    before?.text && before.indent === first.indent && !/:$/.test(before.text) && !endsSentence(before.text);
  if (isInSentence && isFilled(before, first) && next === start + 1) return undefined;

  for (;;) {
    const at = skipBlankLines(lines, next);
    const end: number | undefined =
      (lines[at]?.indent ?? 0) < first.indent - 1 ? undefined : endOfPiece(region, at, false);
    if (end === undefined) break;
    next = end;
  }
  return { block: { type: "lisp", code: region.expand(textOfLines(lines.slice(start, next))) }, next };
}

export const FENCE = /^(?:```+ *|#\+begin_(?:src|example) *)([\w-]*)/i;

/** Code between Markdown's or Org's fences, which packages use in their Commentary. */
export function readFenced(region: Region, start: number): BlockRead {
  const { lines } = region;
  const language = FENCE.exec(lines[start]?.text ?? "")?.[1];
  if (language === undefined) return undefined;
  const end = skipWhile(lines, start + 1, ({ text }) => !/^(?:```+|#\+end_(?:src|example))$/i.test(text));
  const code = region.expand(textOfLines(lines.slice(start + 1, end)));
  if (end === lines.length || !code.trim()) return undefined;
  const isLisp = /lisp$/.test(language) || (!language && /^[(;]/.test(code));
  return {
    block: isLisp ? { type: "lisp", code } : { type: "preformatted", children: [{ type: "text", value: code }] },
    next: end + 1,
  };
}
