import { type Content, classed, element, joined } from "./hast.ts";

const OTHER = "Signs";
const collator = new Intl.Collator("en", { numeric: true });

function letterOf(key: string): string {
  const [first = ""] = key.normalize("NFD");
  return /\p{L}/u.test(first) ? first.toUpperCase() : OTHER;
}

/** Sorts `items` and groups them by their first letter. Those that start with anything else form the first group. */
export function byLetter<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) })).sort((a, b) => collator.compare(a.key, b.key));
  const groups = Map.groupBy(keyed, ({ key }) => letterOf(key));
  const letters = [...groups].sort(([a], [b]) => Number(b === OTHER) - Number(a === OTHER));
  return letters.map(([letter, group]) => [letter, group.map(({ item }) => item)]);
}

/**
 * A row of links to the letters, and then each letter's list. `prefix` starts their ids, and must have a dot so that
 * they cannot clash with a Texinfo id.
 */
export function renderByLetter(
  groups: [string, Content][],
  prefix: string,
  heading: string,
  className: string,
): Content {
  const links = groups.map(([letter]) => element("a", { href: `#${prefix}-${letter}` }, letter));
  const sections = groups.map(([letter, items]) =>
    element("section", { className: ["letter"], dataGroup: "" }, [
      element(heading, { id: `${prefix}-${letter}` }, letter),
      classed("ul", className, items),
    ]),
  );
  return [classed("p", "letters", joined(links, " ")), ...sections];
}
