export interface TreeItem {
  /** From the manual's folder. */
  file: string;
  title: string;
  number: string;
  /** Set on the way to the page, where the tree is open. */
  children?: TreeItem[];
  /** Set where it stands for the items that a long list leaves out. It leads to the page that has them all. */
  isGap?: true;
}

/** Each page repeats the sidebar's lists, so a site would grow with the square of their length. */
export const LONGEST_WHOLE_LIST = 100;
const NEIGHBOURS = 15;

/** A list for the sidebar. A long one has only the items near `index`, and links to `whole` for the rest. */
export function listAround<Item>(
  items: Item[],
  index: number,
  whole: string,
  itemOf: (item: Item) => TreeItem,
): TreeItem[] {
  if (items.length <= LONGEST_WHOLE_LIST) return items.map(itemOf);
  const start = Math.max(0, index - NEIGHBOURS);
  const end = index + NEIGHBOURS + 1;
  const gap = (count: number): TreeItem[] =>
    count > 0 ? [{ file: whole, title: `${count.toLocaleString("en")} more…`, number: "", isGap: true }] : [];
  return [...gap(start), ...items.slice(start, end).map(itemOf), ...gap(items.length - end)];
}
