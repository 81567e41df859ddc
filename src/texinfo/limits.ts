import { TexinfoFailure } from "./diagnostics.ts";
import type { Location } from "./tree.ts";

/** Bounds on untrusted input, far above what real manuals need. docs/texinfo.md states them. */
export const LIMITS = {
  /** Blocks and braces inside one another. */
  nesting: 100,
  /** Includes, macros and values inside one another. */
  expansionDepth: 200,
  /** Macro calls, values and includes in one manual. */
  expansions: 1_000_000,
  /** Includes in one manual. Each costs a look at the disk. */
  includes: 20_000,
  /** Characters in a file that is looked at, and in the images that one manual embeds. */
  characters: 100_000_000,
  /** Characters in one manual, with every include and macro expanded. */
  manualCharacters: 20_000_000,
  /** Lines and commands in that text, together. They take far more memory than its letters do. */
  linesAndCommands: 1_000_000,
  /** Nodes, anchors and floats in one manual. Each is a file of the site. */
  targets: 50_000,
  /** Definitions in one manual. */
  definitions: 200_000,
  /** Pieces of text and markup on one page. A reference repeats those of a heading, and an index those of its entries. */
  pageElements: 3_000_000,
  /** Characters in the HTML of one page. */
  pageCharacters: 100_000_000,
  /** Characters in all the pages of one manual, with the titles that their navigation repeats. */
  siteCharacters: 1_000_000_000,
  /** Characters that macros and values produce in one manual. */
  generatedCharacters: 10_000_000,
  /** Characters in a title, a heading or a float's category, which every reference to it repeats. */
  title: 2000,
  /** Characters in the summary of a definition, which each of its signatures repeats. */
  summary: 1000,
  /** Indices in one manual. */
  indices: 100,
  /** Times that one index, list of floats or notice is printed. */
  printings: 10,
  /** Levels in the tree of nodes. A node that would be deeper becomes its parent's sibling. */
  nodeDepth: 30,
  /** Characters in an example that gets colours and links. A longer one is shown plain. */
  example: 12_000,
  /** Bytes in one image. */
  imageBytes: 20_000_000,
  /** Faults in one manual, after which it is unlikely to be Texinfo. */
  diagnostics: 1000,
} as const;

export function tooLarge(limit: number, things: string, at: Location): TexinfoFailure {
  const problem = `this manual has more than ${limit.toLocaleString("en")} ${things}`;
  return new TexinfoFailure("file-too-large", at, problem, "Split it into several manuals, and build each by itself.");
}

export function pageTooLarge(limit: number, things: string, at: Location): TexinfoFailure {
  const problem = `the page of this node has more than ${limit.toLocaleString("en")} ${things}`;
  return new TexinfoFailure("file-too-large", at, problem, "Split it into several nodes.");
}
