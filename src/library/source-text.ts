/** Reads a source file as text, or says why it cannot. */

import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { decode } from "../decode.ts";
import { lineFinder } from "../lines.ts";
import type { Omission } from "../lisp/loaded-forms.ts";
import { LOCAL_VARIABLES_REACH } from "../lisp/local-variables.ts";
import { MAX_DEPTH, type ReadProblem } from "../lisp/reader.ts";
import type { Report } from "../texinfo/diagnostics.ts";
import { reportInvalidBytes } from "../texinfo/expand/decode.ts";
import { causeOf, reportUnreadable, type SourceAccess } from "./file-listing.ts";

/** Bytes in one file, after decompression. Emacs's largest has a quarter of this. */
export const LARGEST_FILE = 20_000_000;
/** Emacs extends UTF-8 with characters that Unicode lacks, and writes them in files that declare nothing too. */
const BEYOND_UNICODE = /(?:\xf4[\x90-\xbf]|[\xf5-\xf7][\x80-\xbf]|\xf8[\x88-\x8f][\x80-\xbf])[\x80-\xbf]{2}/g;

export function readBytes(file: string, access: SourceAccess): Buffer | undefined {
  let stored: Buffer | undefined;
  const reportSize = () => {
    const message = `this file has over ${LARGEST_FILE / 1e6} MB, and was left out`;
    access.report({ code: "file-too-large", severity: "error", message, at: { file, line: 1 } });
  };
  try {
    const stats = statSync(file);
    // Reading a device or a pipe may never end.
    if (!stats.isFile()) reportUnreadable(file, "this is not a regular file", access);
    else if (stats.size > LARGEST_FILE) reportSize();
    else {
      stored = readFileSync(file);
      return file.endsWith(".gz") ? gunzipSync(stored, { maxOutputLength: LARGEST_FILE }) : stored;
    }
  } catch (error) {
    const cause = causeOf(error);
    if (cause === "ERR_BUFFER_TOO_LARGE") reportSize();
    else if (!cause.startsWith("Z_")) reportUnreadable(file, `this file cannot be read (${cause})`, access);
    else reportUnreadable(file, `this file cannot be decompressed (${(error as Error).message})`, access);
  } finally {
    access.onLookup(file, stored);
  }
  return undefined;
}

/** For a file that may be missing, or whose faults are reported elsewhere. It is then empty. */
export const readQuietly = (file: string, { onLookup }: SourceAccess) =>
  readBytes(file, { onLookup, report() {} })?.toString() ?? "";

const withUnixLines = (text: string) =>
  text.includes("\r") ? text.replace(text.includes("\n") ? /\r\n/g : /\r/g, "\n") : text;

/** Whatever coding a C file names for its code, Emacs reads the docstrings in it as UTF-8. */
export const decodeC = (bytes: Buffer) => withUnixLines(decode(bytes).text ?? "");

/** The coding system in a file's first line, in its second after `#!`, or in its Local Variables. */
function codingCookieIn(bytes: Buffer): { name: string; position: number } | undefined {
  const cookie = (name: string, position: number) => ({
    name: name.toLowerCase().replace(/-(unix|dos|mac)$/, ""),
    position,
  });
  const firstLine = /^(?:#!.*\r?\n)?.*/.exec(bytes.toString("latin1", 0, 1024))?.[0] ?? "";
  const inFirstLine = /-\*-(?:.*;)?[ \t]*coding:[ \t]*([\w+.-]+?)[ \t]*(?:;.*)?-\*-/i.exec(firstLine);
  if (inFirstLine?.[1]) return cookie(inFirstLine[1], inFirstLine.index);
  const tailStart = Math.max(0, bytes.length - LOCAL_VARIABLES_REACH);
  const tail = bytes.toString("latin1", tailStart);
  const block = /coding:/i.test(tail) ? /^(.*)Local Variables:.*$([\s\S]*?)^\1End:/im.exec(tail) : undefined;
  const entry = /^[;\s]*coding:[ \t]*([\w+.-]+)/im.exec(block?.[2] ?? "");
  if (!block || !entry?.[1]) return undefined;
  return cookie(entry[1], tailStart + tail.indexOf(entry[0], block.index) + entry[0].length);
}

const withinUnicode = (bytes: Buffer) =>
  Buffer.from(bytes.toString("latin1").replace(BEYOND_UNICODE, "\xef\xbf\xbd"), "latin1");

export function decodeLisp(bytes: Buffer, file: string, report: Report): string | undefined {
  const at = (position: number) => ({ file, line: lineFinder(bytes.toString("latin1"))(position) });
  const cookie = codingCookieIn(bytes);
  let decoded = decode(bytes, cookie?.name);
  if (decoded.invalidLine && decoded.encoding.includes("utf-8")) decoded = decode(withinUnicode(bytes), cookie?.name);
  const { text, encoding } = decoded;
  if (text === undefined) {
    const message = `unknown coding system “${encoding}”, so the file was left out`;
    const hint = "Save the file as UTF-8.";
    report({ code: "unsupported-encoding", severity: "error", message, hint, at: at(cookie?.position ?? 0) });
    return undefined;
  }
  // Emacs too takes a NUL for a sign of a binary file, unless the file names its coding system.
  if (!cookie && text.includes("\0")) {
    const message = "this is a binary file, not Lisp";
    report({ code: "binary-file", severity: "error", message, at: at(bytes.indexOf(0)) });
    return undefined;
  }
  reportInvalidBytes(decoded, file, "-*- coding: latin-1 -*-", report);
  return withUnixLines(text);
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
