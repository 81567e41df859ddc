/** What the comments at the top of a file say of it. */

import type { LibraryFile } from "./model.ts";

export type Header = Pick<LibraryFile, "summary" | "keywords" | "commentary" | "notice">;

const COPYRIGHT = /^(?:Copyright|©|\(C\) )/i;
const LICENCE =
  /free software|\bwarrant(y|ies)\b|General Public License|Permission is (hereby )?granted|public domain|SPDX-License-Identifier|^Licen[sc]e: *\S|Licensed under|above copyright notice|Redistributions? /i;
/** How far into a file its licence and its Commentary are looked for. */
const LONGEST_FRONT = 20_000;
const LONGEST_FIELD = 400;
const COMMENTARY = /^;;;+[ \t]*(?:Commentary|Documentation):?[ \t]*$/im;
const AFTER_COMMENTARY = /^;;;+[ \t]*(?:Code|Change ?Log|History)[ \t]*:?[ \t]*$/im;

const fieldIn = (comments: string, name: string) =>
  new RegExp(`^;+[ \\t]*${name}[ \\t]*:[ \\t]*(\\S.{0,${LONGEST_FIELD}})`, "im").exec(comments)?.[1]?.trim();

/** The headers with which a file says that it is a package of its own. */
export function packageHeaders(source: string): { version: string | undefined; url: string | undefined } {
  const comments = leadingComments(source);
  return {
    version: fieldIn(comments, "Package-Version") ?? fieldIn(comments, "Version"),
    url: fieldIn(comments, "(?:URL|Homepage)"),
  };
}

export function lispHeader(source: string): Header {
  const comments = leadingComments(source).replaceAll("\f", "");
  const commentaryHeading = COMMENTARY.exec(comments);
  const [firstLine = ""] = comments.slice(0, LONGEST_FIELD).split("\n", 1);
  const keywords = fieldIn(comments, "Keywords")?.toLowerCase() ?? "";
  const front = comments.slice(0, commentaryHeading?.index);
  const afterHeading = commentaryHeading ? comments.slice(commentaryHeading.index + commentaryHeading[0].length) : "";
  const notice = noticeIn(uncommented(front));
  return {
    summary: / ---? +(.*)/.exec(firstLine.replace(/-+\*-.*/, ""))?.[1]?.replace(/[\s;]+$/, "") ?? "",
    keywords: keywords.split(keywords.includes(",") ? /\s*,\s*/ : /\s+/).filter(Boolean),
    commentary: uncommented(afterHeading.split(AFTER_COMMENTARY, 1)[0] ?? ""),
    notice: notice.licence.length > 0 ? notice : noticeIn(uncommented(comments)),
  };
}

/** The comments before the code. A few files define their version among them, which is skipped. */
function leadingComments(source: string): string {
  const front = source.slice(0, LONGEST_FRONT);
  const lastKnown = Math.max(front.search(COMMENTARY), front.search(/^;+ .*is free software/m), 0);
  const codeStart = source.slice(lastKnown).search(/^[ \t]*[^;\s]|^;;;###autoload/m);
  return source.slice(0, codeStart < 0 ? undefined : lastKnown + codeStart).replace(/^[ \t]*[^;\s].*\n/gm, "");
}

export function cHeader(source: string): Header {
  const comment = /^(?:\/\* -\*-.*\n)?\s*\/\*([\s\S]*?)\*\//.exec(source)?.[1]?.replace(/^ \*(?= |$)/gm, "") ?? "";
  const [title = ""] = comment.trim().split(/\n\s*(?:\n|Copyright)/, 1);
  const summary = COPYRIGHT.test(title)
    ? ""
    : oneLine(title.replace(/-\*-.*-\*-/, ""))
        .replace(/^\S+\.\w+ -+ /, "")
        .replace(/\.(?: [A-Z].*)?$/, "");
  return { ...EMPTY_HEADER, summary, notice: noticeIn(comment) };
}

export const EMPTY_HEADER: Header = {
  summary: "",
  keywords: [],
  commentary: "",
  notice: { copyright: [], licence: [] },
};

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

/** Drops the semicolons and the one space after them, and rules that are drawn with semicolons. */
function uncommented(comments: string): string {
  const lines = comments.split("\n").map((line) => line.replace(/^\s*;+ ?/, "").trimEnd());
  return lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

function noticeIn(text: string): Header["notice"] {
  const paragraphs = text.split(/\n\s*\n/);
  const statements = paragraphs.flatMap((paragraph) =>
    paragraph.split(/\n(?=\s*(?:Copyright|[A-Z][\w-]+:\s|This file is))/).map(oneLine),
  );
  return {
    copyright: statements.filter((statement) => COPYRIGHT.test(statement)),
    licence: statements.filter((statement) => !COPYRIGHT.test(statement) && LICENCE.test(statement)),
  };
}
