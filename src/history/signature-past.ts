/** How the manual's argument list for a function has changed. Emacs itself may have changed earlier. */

import type { Definition, Manual } from "../manual/model.ts";
import { lineText } from "../texinfo/text.ts";
import { passagesOf } from "./diff/passages.ts";
import { type Edition, isLispSymbol, namesakesIn } from "./edition.ts";
import { compareParameters, type Parameter, parseParameters } from "./parameters.ts";

export interface SignatureChange {
  edition: Edition;
  before: Definition;
  after: Definition;
  gained: Parameter[];
  lost: Parameter[];
  madeOptional: Parameter[];
}

export interface SignaturePast {
  /** The first edition that documents the name. */
  firstEdition: Edition;
  /** Oldest first. */
  changes: SignatureChange[];
  /** The definition's own parameters and listed keywords, each with the edition since which it is documented, under whatever name. */
  parameters: (Parameter & { firstEdition: Edition })[];
}

/** The past of a definition of any edition, up to that edition. There is none for what is not a Lisp function. */
export function signaturePast(editions: Edition[], definition: Definition): SignaturePast | undefined {
  if (!isLispSymbol(definition) || definition.namespace !== "function") return undefined;
  const own = editions.findIndex(({ manual }) => namesakesIn(manual, definition).includes(definition));
  const versions = editions.slice(0, own + 1).flatMap((edition) => {
    const version = fullestIn(edition.manual, definition);
    return version ? [{ edition, version }] : [];
  });
  const keywords = [...new Set(versions.toReversed().flatMap(({ version }) => listedKeywords(version)))];
  const [first, ...later] = versions.map((each) => ({ ...each, parameters: parametersOf(each.version, keywords) }));
  if (!first) return undefined;

  const changes: SignatureChange[] = [];
  const origins = new Map<Parameter | undefined, Edition>(
    first.parameters.map((parameter) => [parameter, first.edition]),
  );
  let previous = first;
  for (const current of later) {
    const { edition, version, parameters } = current;
    const { predecessors, ...change } = compareParameters(previous.parameters, parameters);
    for (const parameter of parameters) origins.set(parameter, origins.get(predecessors.get(parameter)) ?? edition);
    if (Object.values(change).flat().length > 0)
      changes.push({ edition, before: previous.version, after: version, ...change });
    previous = current;
  }
  const parameters = parametersOf(definition, keywords).map((parameter) => {
    const namesake = previous.parameters.find(({ name }) => name === parameter.name);
    return { ...parameter, firstEdition: origins.get(namesake) ?? first.edition };
  });
  return { firstEdition: first.edition, changes, parameters };
}

/** A function may have several signatures, one for each way to call it. */
function fullestIn(manual: Manual, definition: Definition): Definition | undefined {
  const length = (each: Definition) => parseParameters(each.arguments).length;
  return namesakesIn(manual, definition).toSorted((a, b) => length(b) - length(a))[0];
}

/** The keywords that head the entries of a table in the description. */
function listedKeywords({ block }: Definition): string[] {
  const terms = block.blocks.flatMap((each) =>
    each.type === "table" ? each.entries.flatMap(({ terms }) => terms) : [],
  );
  return terms.flatMap((term) => /^:[\w-]+/.exec(lineText(term, true)) ?? []);
}

/** The written parameters, and those of `keywords` that the text offers for its `&rest`. */
function parametersOf(definition: Definition, keywords: string[]): Parameter[] {
  // Some argument lists repeat the function's name, or keep a type from its C source.
  const written = parseParameters(definition.arguments).filter(
    ({ name }) => name !== definition.name && !/^[A-Z]\w*_/.test(name),
  );
  if (keywords.length === 0 || !written.some(({ role }) => role === "rest")) return written;
  // Without a table of its own, a definition relies on the text around it.
  const hasTable = listedKeywords(definition).length > 0;
  const passages = passagesOf(definition.node).filter(
    (passage) => !hasTable || passage.definition?.block === definition.block,
  );
  const mentioned = new Set(passages.flatMap(({ spans }) => spans.flatMap(({ text }) => text.match(/:[\w-]+/g) ?? [])));
  const offered = keywords.filter((keyword) => mentioned.has(keyword) && !written.some(({ name }) => name === keyword));
  return [...written, ...offered.map((name) => ({ name, role: "keyword" as const }))];
}
