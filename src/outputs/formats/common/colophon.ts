import { type Content, element, joined, text } from "../../../html/hast.ts";
import type { ManualDescription } from "../../describe.ts";

/** The line that names a manual and leads to its terms. `hrefOf` gets an address from the manual's folder. */
export function renderColophon(manual: ManualDescription, hrefOf = (file: string) => file): Content {
  const { title, version, copyright, notice, licence } = manual;
  const terms = [
    ...(notice ? [element("a", { href: hrefOf(notice) }, "Copyright and licence")] : []),
    ...(licence ? [element("a", { href: hrefOf(licence.file), rel: ["license"] }, licence.name)] : []),
  ];
  return [text(`${title}${version ? `, for ${version}` : ""}. ${copyright} `), ...joined(terms, " · ")];
}
