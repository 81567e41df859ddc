import { addressOf } from "../manual/address.ts";
import { languageOfCategory } from "../manual/categories.ts";
import { isDialect } from "../manual/code/dialects.ts";
import { transliterated } from "../manual/names.ts";
import type { DefinitionOutline, ManualOutline } from "../manual/outline.ts";
import { renderFilter } from "./filter.ts";
import { type Content, classed, element, joined } from "./hast.ts";
import { byLetter, renderByLetter } from "./letters.ts";
import type { RenderedNode } from "./page.ts";
import { renderSummary } from "./summary.ts";

/** A kind with fewer names than this is one list, not divided by letter. */
const MIN_NAMES_FOR_LETTERS = 40;
const LANGUAGE_NAMES = new Map(Object.entries({ scheme: "Scheme", "common-lisp": "Common Lisp" }));

/** Every real definition of a manual with its summary, by kind and letter, for the page at `path`. */
export function renderSymbolList(
  manual: ManualOutline,
  path: string,
  sinceOf: (definition: DefinitionOutline) => string | undefined,
): RenderedNode {
  const real = manual.definitions.filter((definition) => !definition.imaginary);
  const label = ({ kind, language }: DefinitionOutline) => {
    const isPlain = !language || languageOfCategory(kind) || (isDialect(language) && language === manual.codeLanguage);
    return isPlain ? kind : `${kind} (${LANGUAGE_NAMES.get(language) ?? language.toUpperCase()})`;
  };
  const kinds = [...Map.groupBy(real, label)].sort(([, a], [, b]) => b.length - a.length);
  const item = (definition: DefinitionOutline) => {
    const href = addressOf(path, manual, definition.node, definition.id);
    return element("li", { dataSince: sinceOf(definition) }, [
      element("a", { className: ["symbol"], href }, definition.name),
      " ",
      element("span", {}, renderSummary(definition)),
    ]);
  };

  const landmarks = kinds.map(([kind]) => ({ id: `kind.${transliterated(kind)}`, text: kind }));
  const sections = kinds.map(([kind, definitions], index) => {
    const id = landmarks[index]?.id ?? "";
    // One link for a name with several signatures.
    const distinct = [...Map.groupBy(definitions, ({ name }) => name).values()].flatMap((same) => same.slice(0, 1));
    const byName = byLetter(distinct, ({ name }) => name);
    const groups = byName.map(([letter, group]): [string, Content] => [letter, group.map(item)]);
    const heading = element("h2", { id }, [
      `${kind} `,
      classed("span", "number", distinct.length.toLocaleString("en")),
    ]);
    const items = groups.flatMap(([, group]) => group);
    const isLong = items.length >= MIN_NAMES_FOR_LETTERS;
    const lists = isLong ? renderByLetter(groups, id, "h3", "names") : [classed("ul", "names", items)];
    return element("section", { dataGroup: "" }, [heading, ...lists]);
  });
  const links = landmarks.map((landmark) => element("a", { href: `#${landmark.id}` }, landmark.text));
  const lists = [classed("p", "letters", joined(links, " ")), ...sections];
  return { content: [renderFilter("Filter by name or summary", lists)], landmarks };
}
