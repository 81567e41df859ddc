/** Reads a source file as text, or says why it cannot. */

import { isAscii, isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import type { Omission } from "../lisp/loaded-forms.ts";
import { MAX_DEPTH, type ReadProblem } from "../lisp/reader.ts";
import type { Diagnostic, Report } from "../texinfo/diagnostics.ts";
import { wideEncoding } from "../texinfo/expand/decode.ts";
import { codingCookieIn, encodingOf } from "./coding.ts";
import { causeOf, reportUnreadable, type SourceAccess } from "./file-listing.ts";
import { lineFinder } from "./lines.ts";

/** Bytes in one file, after decompression. Emacs's largest has a quarter of this. */
export const LARGEST_FILE = 20_000_000;
/** Emacs extends UTF-8 with characters that Unicode lacks. */
const BEYOND_UNICODE = /(?:\xf4[\x90-\xbf]|[\xf5-\xf7][\x80-\xbf]|\xf8[\x88-\x8f][\x80-\xbf])[\x80-\xbf]{2}/g;

export function readBytes(file: string, access: SourceAccess): Buffer | undefined {
  access.onLookup(file);
  const reportSize = () => {
    const message = `this file has over ${LARGEST_FILE / 1e6} MB, and was left out`;
    access.report({ code: "file-too-large", severity: "error", message, at: { file, line: 1 } });
  };
  try {
    const stats = statSync(file);
    // Reading a device or a pipe may never end.
    if (!stats.isFile()) reportUnreadable(file, "this is not a regular file", access);
    else if (stats.size > LARGEST_FILE) reportSize();
    else if (!file.endsWith(".gz")) return readFileSync(file);
    else return gunzipSync(readFileSync(file), { maxOutputLength: LARGEST_FILE });
  } catch (error) {
    const cause = causeOf(error);
    if (cause === "ERR_BUFFER_TOO_LARGE") reportSize();
    else if (!cause.startsWith("Z_")) reportUnreadable(file, `this file cannot be read (${cause})`, access);
    else reportUnreadable(file, `this file cannot be decompressed (${(error as Error).message})`, access);
  }
  return undefined;
}

const withUnixLines = (text: string) =>
  text.includes("\r") ? text.replace(text.includes("\n") ? /\r\n/g : /\r/g, "\n") : text;

export const decodeC = (bytes: Buffer) => withUnixLines(bytes.toString());

export function decodeLisp(bytes: Buffer, file: string, report: Report): string | undefined {
  const wide = wideEncoding(bytes);
  const cookie = wide ? undefined : codingCookieIn(bytes);
  const fault = (position: number, diagnostic: Omit<Diagnostic, "at">) =>
    report({ ...diagnostic, at: { file, line: lineFinder(bytes.toString("latin1"))(position) } });

  const encoding = wide ?? (cookie ? encodingOf(cookie.name) : "utf-8");
  const text = encoding && decoded(bytes, encoding);
  // Emacs too takes a NUL for a sign of a binary file, unless the file names its coding system.
  if (!cookie && text?.includes("\0")) {
    fault(bytes.indexOf(0), { code: "binary-file", severity: "error", message: "this is a binary file, not Lisp" });
    return undefined;
  }
  if (text === undefined) {
    const isReadable = isAscii(bytes) && !bytes.includes(0x1b);
    const problem = encoding ? "this file is not in its coding system" : "unknown coding system";
    fault(cookie?.position ?? 0, {
      code: "unsupported-encoding",
      severity: isReadable ? "warning" : "error",
      message: `${problem} “${cookie?.name ?? encoding}”, so ${isReadable ? "it was read as ASCII" : "the file was left out"}`,
      hint: "Save the file as UTF-8.",
    });
    return isReadable ? withUnixLines(bytes.toString()) : undefined;
  }
  if (encoding !== "utf-8" || isUtf8(bytes)) return withUnixLines(text);
  const inUnicode = Buffer.from(bytes.toString("latin1").replace(BEYOND_UNICODE, "\xef\xbf\xbd"), "latin1");
  if (isUtf8(inUnicode)) return withUnixLines(inUnicode.toString());
  const validStart = Buffer.byteLength(text.slice(0, text.indexOf("\ufffd")));
  const isMixed = /[^\p{ASCII}\ufffd]/u.test(text);
  fault(validStart, {
    code: "invalid-utf8",
    severity: "warning",
    message: `this line is not UTF-8, so ${isMixed ? "its stray bytes were replaced" : "the file was read as Latin-1"}`,
    hint: "Save the file as UTF-8, or name its coding system in its first line: -*- coding: latin-1 -*-.",
  });
  return withUnixLines(isMixed ? text : new TextDecoder("windows-1252").decode(bytes));
}

function decoded(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === "utf-8") return bytes.toString("utf8", bytes.toString("hex", 0, 3) === "efbbbf" ? 3 : 0);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const PROBLEMS: Record<ReadProblem["kind"], string> = {
  "unclosed-form": "this form is never closed, so the rest of the file was left out",
  "unclosed-string": "this string is never closed, so the rest of the file was left out",
  "unexpected-closer": "this closing bracket has nothing to close",
  "mismatched-closer": "this closing bracket is not of the kind that was opened",
  "missing-operand": "nothing follows this quote, comma or backslash",
  "too-deep": `this form is nested more than ${MAX_DEPTH} deep, and was left out`,
};

/** Reports the first problem of each kind. The others mostly follow from it. */
export function reportReadProblems(problems: ReadProblem[], text: string, file: string, report: Report): void {
  for (const [kind, [first]] of Map.groupBy(problems, (problem) => problem.kind)) {
    report({
      code: kind === "too-deep" ? "nesting-too-deep" : "unbalanced-lisp",
      severity: "error",
      message: PROBLEMS[kind],
      hint: kind === "too-deep" ? undefined : "In Emacs, M-x check-parens finds the place.",
      at: { file, line: lineFinder(text)(first?.position ?? 0) },
    });
  }
}

/** A file with many calls of one macro gets a note for the first few. */
const MOST_NOTES_FOR_ONE_FORM = 3;

export function reportOmissions(omissions: Omission[], text: string, file: string, report: Report): void {
  const lineAt = lineFinder(text);
  const at = ({ position }: Omission) => ({ file, line: lineAt(position) });
  const tooLarge = omissions.find(({ cause }) => cause === "too-large");
  if (tooLarge) {
    const message = "this macro call is too large or too deep to follow, so what it defines was left out";
    report({ code: "expansion-too-large", severity: "warning", message, at: at(tooLarge) });
  }
  const unread = omissions.filter(({ cause }) => cause !== "too-large");
  for (const [head, group] of Map.groupBy(unread, ({ head }) => head)) {
    const lines = group.map((omission) => lineAt(omission.position));
    for (const [index, omission] of group.slice(0, MOST_NOTES_FOR_ONE_FORM).entries()) {
      const others = index === MOST_NOTES_FOR_ONE_FORM - 1 ? [...new Set(lines.slice(index + 1))] : [];
      const isForeign = omission.cause === "foreign";
      const reason = isForeign ? "its macro is in none of the files" : "only running it would tell what";
      const likewise =
        others.length > 0 ? ` (likewise at ${others.length > 1 ? "lines" : "line"} ${others.join(", ")})` : "";
      report({
        code: "unread-definition",
        severity: "note",
        message: `“${head}” seems to define something that was left out: ${reason}${likewise}`,
        hint: isForeign ? "Name the macro's file with --from too." : undefined,
        at: at(omission),
      });
    }
  }
}
