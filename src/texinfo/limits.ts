/** Bounds on untrusted input, far above what real manuals need. docs/texinfo.md states them. */
export const LIMITS = {
  /** Blocks and braces inside one another. */
  nesting: 100,
  /** Includes, macros and values inside one another. */
  expansionDepth: 200,
  /** Macro calls, values and includes in one manual. */
  expansions: 1_000_000,
  /** Characters in one manual, with every include and macro expanded. */
  characters: 100_000_000,
  /** Characters that macros and values produce in one manual. */
  generatedCharacters: 20_000_000,
  /** Faults in one manual, after which it is unlikely to be Texinfo. */
  diagnostics: 1000,
} as const;
