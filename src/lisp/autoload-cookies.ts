/** Finds the forms of a file that `;;;###autoload` comments mark. */

import type { Datum } from "./datum.ts";
import type { Range } from "./range.ts";
import { type ReadResult, readLisp } from "./reader.ts";

const COOKIE = ";;;###autoload";

export interface FileForm {
  datum: Datum;
  /** Whether it follows an autoload cookie, or is written on the cookie's own line. */
  cookie: boolean;
}

/** The top-level forms of a file, and after them the forms that are written on cookies' lines. */
export function formsWithCookies(source: string, { data, comments, shorthands }: ReadResult): FileForm[] {
  const forms = data.filter(({ type }) => type !== "invalid").map((datum) => ({ datum, cookie: false }));
  const cookieLines: Range[] = [];
  let next = 0;
  for (const { start, end } of comments) {
    if (!source.startsWith(COOKIE, start)) continue;
    while ((forms[next]?.datum.end ?? Infinity) <= start) next++;
    const form = forms[next];
    const isInsideForm = form && form.datum.start < start;
    if (isInsideForm) continue;
    const rest = { start: start + COOKIE.length, end };
    if (source.slice(rest.start, rest.end).trim()) cookieLines.push(rest);
    else if (form) form.cookie = true;
  }
  const onCookieLines = readLisp(onlyLines(source, cookieLines), { shorthands }).data;
  return forms.concat(onCookieLines.map((datum) => ({ datum, cookie: true })));
}

/** Blanks all but `lines`, so that a form can span several of them and keep its position in the file. */
function onlyLines(source: string, lines: Range[]): string {
  return lines.reduce((text, { start, end }) => `${text.padEnd(start)}${source.slice(start, end)}\n`, "");
}
