/** Where a library's classes and structures are, and which inherits from which. */

import type { Library } from "../../library/model.ts";
import { pathOfFile } from "./page.ts";

interface TypeOutline {
  places: Map<string, { path: string; id: string }>;
  children: Map<string, string[]>;
}

const outlines = new WeakMap<Library, TypeOutline>();

export function outlineOfTypes(library: Library): TypeOutline {
  const known = outlines.get(library);
  if (known) return known;
  const outline: TypeOutline = { places: new Map(), children: new Map() };
  for (const definition of library.files.flatMap((file) => file.definitions)) {
    if (!definition.recordType || !definition.typeId) continue;
    const { name, parents } = definition.recordType;
    outline.places.set(name, { path: pathOfFile(definition), id: definition.typeId });
    for (const parent of parents) {
      if (outline.children.has(parent)) outline.children.get(parent)?.push(name);
      else outline.children.set(parent, [name]);
    }
  }
  outlines.set(library, outline);
  return outline;
}
