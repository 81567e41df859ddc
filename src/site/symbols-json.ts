import type { Manual } from "../manual/model.ts";

/** `<manual>/symbols.json`. Its fields are public: see docs/reference.md. */
export function symbolsJson(manual: Manual) {
  const symbols = manual.definitions
    .filter((definition) => !definition.imaginary)
    .map((definition) => ({
      name: definition.name,
      kind: definition.kind,
      arguments: definition.arguments,
      summary: definition.summary,
      url: `${definition.node.file}#${definition.id}`,
      language: definition.language,
    }));
  return { format: 1, symbols };
}
