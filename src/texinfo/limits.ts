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
  /** Characters in one manual, with every include and macro expanded. */
  characters: 100_000_000,
  /** Characters that macros and values produce in one manual. */
  generatedCharacters: 20_000_000,
  /** Characters in a title, a heading or a float's category, which every reference to it repeats. */
  title: 2000,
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
