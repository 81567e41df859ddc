import { oncePer } from "./once.ts";

const indicesOf = oncePer((children: object[]) => new Map(children.map((child, index) => [child, index])));

/** Where an item of a finished tree stands among its parent's children, without a search for each. */
export function siblingIndexOf(item: { parent: { children: object[] } | undefined }): number {
  return item.parent ? (indicesOf(item.parent.children).get(item) ?? 0) : 0;
}
