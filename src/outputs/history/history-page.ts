/** What the history of a node and "What's new" have in common. */

import { editionName } from "../../editions/edition.ts";
import type { Child } from "../../html/hast.ts";
import type { Landmark } from "../../html/renderer.ts";
import type { NodeOutline } from "../../manual/outline.ts";
import type { Site } from "../site.ts";
import type { ChangePage } from "./claims.ts";

export interface HistoryPage {
  path: string;
  title: string;
  description: string;
  /** The node of the newest edition that it stands under. Without one, it stands under the top. */
  under?: NodeOutline;
  content: Child[];
  landmarks?: Landmark[];
}

export function changePageOf(path: string, edition: { release: string }, { descriptions }: Site): ChangePage {
  return { path, descriptions, impliedRelease: `${editionName(edition)}.1` };
}
