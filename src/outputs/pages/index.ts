import type { Site } from "../site.ts";
import type { Batch } from "../task.ts";
import { examplePages } from "./examples.ts";
import { historyPages } from "../history/pages.ts";
import { homePage } from "./home.ts";
import { libraryPages } from "./library.ts";
import { nodePages } from "./nodes.ts";
import { symbolListPages } from "./symbol-lists.ts";

export interface Producer {
  /** What a build says when it starts on the producer's batches. */
  stage?: string;
  batchesOf(site: Site): Batch[];
}

/** One producer for each kind of page. */
export const PRODUCERS: Producer[] = [
  { stage: "Converting the nodes", batchesOf: nodePages },
  { batchesOf: symbolListPages },
  { stage: "Converting the docstrings", batchesOf: libraryPages },
  { batchesOf: examplePages },
  { stage: "Comparing the editions", batchesOf: historyPages },
  { batchesOf: homePage },
];
