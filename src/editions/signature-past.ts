/** How the manual's argument list for a function has changed. Emacs itself may have changed earlier. */

import { oncePer } from "../manual/once.ts";
import { type DefinitionOutline, isLispSymbol } from "../manual/outline.ts";
import {
  compareParameters,
  type Parameter,
  type ParameterChanges,
  parseParameters,
  writtenParameters,
} from "../releases/parameters.ts";
import { type Edition, namesakesIn } from "./edition.ts";

interface SignaturePast {
  /** The first edition that documents the name. */
  firstEdition: Edition;
  /** Oldest first. */
  changes: (Omit<ParameterChanges, "predecessors"> & { before: DefinitionOutline })[];
  /** The definition's own parameters and listed keywords, each with the edition since which it is documented, under whatever name. */
  parameters: (Parameter & { firstEdition: Edition })[];
}

/** The past of a definition of any edition, up to that edition. There is none for what is not a Lisp function. */
export function signaturePast(editions: Edition[], definition: DefinitionOutline): SignaturePast | undefined {
  if (!isLispSymbol(definition) || definition.namespace !== "function") return undefined;
  const versions: { edition: Edition; version: DefinitionOutline }[] = [];
  for (const edition of editions) {
    const namesakes = namesakesIn(edition.manual, definition);
    if (namesakes.length > 0) versions.push({ edition, version: fullestOf(namesakes) });
    if (namesakes.includes(definition)) break;
  }
  const keywords = [...new Set(versions.toReversed().flatMap(({ version }) => version.keywords.listed))];
  const [oldest, ...later] = versions;
  if (!oldest) return undefined;
  const first = { ...oldest, parameters: parametersOf(oldest.version, keywords) };

  const changes: SignaturePast["changes"] = [];
  const origins = new Map<Parameter | undefined, Edition>(
    first.parameters.map((parameter) => [parameter, first.edition]),
  );
  let previous = first;
  for (const { edition, version } of later) {
    // Most editions leave a signature as it was.
    if (keywords.length === 0 && version.arguments === previous.version.arguments) {
      previous = { edition, version, parameters: previous.parameters };
      continue;
    }
    const parameters = parametersOf(version, keywords);
    const { predecessors, ...change } = compareParameters(previous.parameters, parameters);
    for (const parameter of parameters) origins.set(parameter, origins.get(predecessors.get(parameter)) ?? edition);
    if (Object.values(change).flat().length > 0) changes.push({ before: previous.version, ...change });
    previous = { edition, version, parameters };
  }
  const parameters = parametersOf(definition, keywords).map((parameter) => {
    const namesake = previous.parameters.find(({ name }) => name === parameter.name);
    return { ...parameter, firstEdition: origins.get(namesake) ?? first.edition };
  });
  return { firstEdition: first.edition, changes, parameters };
}

/** The keywords that came to a definition after the first edition that has it. Other manuals have no editions. */
export function laterKeywordsIn(editions: Edition[], { id }: { id: string }, definition: DefinitionOutline) {
  const mayTakeKeywords = definition.keywords.mentioned.length > 0 || /:|[&%]key/.test(definition.arguments);
  const edition = mayTakeKeywords && editions.find(({ manual }) => manual.id === id);
  const outlined = edition && namesakesIn(edition.manual, definition).find((each) => each.id === definition.id);
  const { parameters = [], firstEdition } = (outlined && signaturePast(editions, outlined)) || {};
  return parameters.filter((parameter) => parameter.role === "keyword" && parameter.firstEdition !== firstEdition);
}

/** A function may have several signatures, one for each way to call it. */
export const fullestOf = oncePer((namesakes: DefinitionOutline[]) => {
  const length = (each: DefinitionOutline) => parseParameters(each.arguments).length;
  return namesakes.reduce((fullest, each) => (length(each) > length(fullest) ? each : fullest));
});

/** The written parameters, and those of `keywords` that the text offers for its `&rest`. */
function parametersOf(definition: DefinitionOutline, keywords: string[]): Parameter[] {
  const written = writtenParameters(definition.name, definition.arguments);
  if (keywords.length === 0 || !written.some(({ role }) => role === "rest")) return written;
  const { mentioned } = definition.keywords;
  const offered = keywords.filter(
    (keyword) => mentioned.includes(keyword) && !written.some(({ name }) => name === keyword),
  );
  return [...written, ...offered.map((name) => ({ name, role: "keyword" as const }))];
}
