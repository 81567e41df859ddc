const indices = new WeakMap<object[], Map<object, number>>();

/** Where an item of a finished tree stands among its parent's children, without a search for each. */
export function siblingIndexOf(item: { parent: { children: object[] } | undefined }): number {
  if (!item.parent) return 0;
  const { children } = item.parent;
  const known = indices.get(children) ?? new Map(children.map((child, index) => [child, index]));
  indices.set(children, known);
  return known.get(item) ?? 0;
}
