/** The line that names a manual and leads to its terms, at the end of each page and of each file of a format. */

import { type Content, element, joined, text } from "../html/hast.ts";
import type { ManualDescription } from "./describe.ts";

type Described = Pick<ManualDescription, "title" | "version" | "copyright" | "notice" | "licence">;

/** `statement` follows the title. The links' files are from the manual's folder. */
export function colophonOf({ title, version, copyright, notice, licence }: Described) {
  return {
    title,
    statement: `${version ? `, for ${version}` : ""}. ${copyright}`,
    notice: notice ? { file: notice, label: "Copyright and licence", rel: undefined } : undefined,
    licence: licence && { file: licence.file, label: licence.name, rel: "license" },
  };
}

export function renderColophon(manual: Described, hrefOf = (file: string) => file): Content {
  const { title, statement, notice, licence } = colophonOf(manual);
  const terms = [notice, licence]
    .filter((term) => term !== undefined)
    .map(({ file, label, rel }) => element("a", { href: hrefOf(file), rel: rel ? [rel] : undefined }, label));
  return [text(`${title}${statement} `), ...joined(terms, " · ")];
}
