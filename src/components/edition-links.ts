import { relativeAddress } from "../manual/address.ts";
import type { EditionLink } from "../outputs/pages/navigation.ts";

/** The id of the banner that a reader sees on arriving at an ancestor of the section that they were reading. */
export const NEAREST_ID = "edition.nearest";
/** The same, on arriving in an edition that lacks the definition that they were reading. */
export const UNDESCRIBED_ID = "edition.undescribed";

/** Where the page at `from` sends a reader who asks for another edition. */
export const editionHref = (from: string, { path, isNearest }: EditionLink) =>
  relativeAddress(from, path) + (isNearest ? `#${NEAREST_ID}` : "");
