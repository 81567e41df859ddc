/** What the site adds to a manual's definition, from Emacs's source and its past. */

import { namesakesIn } from "../../editions/edition.ts";
import { fullestOf, laterKeywordsIn } from "../../editions/signature-past.ts";
import type { SiteHistory } from "../../editions/site-history.ts";
import { markParameters } from "../../html/handlers/definitions.ts";
import { type Content, classed, element, joined, text } from "../../html/hast.ts";
import { linkTo } from "../../html/links/target.ts";
import type { Renderer } from "../../html/renderer.ts";
import { LIBRARY_FOLDER, type LibrarySymbol } from "../../library/model.ts";
import { relativeAddress } from "../../manual/address.ts";
import type { Definition } from "../../manual/model.ts";
import { isLispSymbol } from "../../manual/outline.ts";
import { signatureDiffers } from "../../releases/arity.ts";
import type { LibraryEntry } from "../../releases/library-history.ts";
import type { DatedParameter } from "../../releases/parameter-dates.ts";
import { writtenParameters } from "../../releases/parameters.ts";
import {
  majorOf,
  type ParameterChange,
  requireFormIn,
  type SymbolFacts,
  sourceAddress,
} from "../../releases/release.ts";
import { atLine } from "../../sources/source-links.ts";
import { availabilityData, changesOf, renderBehaviour, renderParameterDates, renderSince } from "./dates.ts";

const fileName = (path: string) => path.slice(path.lastIndexOf("/") + 1);

function renderObsolescence({ obsolete }: SymbolFacts, definition: Definition, page: Renderer): Content {
  if (!obsolete) return [];
  const content: Content = [text(`Obsolete since ${obsolete.since}`)];
  if (obsolete.use) {
    const target = page.tools.symbols.find(obsolete.use, definition.namespace, page.manual);
    const name = element("code", {}, obsolete.use);
    content.push(text("; use "), target ? element("a", linkTo(target, page.path), [name]) : name);
  }
  return [classed("span", "obsolete", content)];
}

function renderDocstringLink({ symbol }: LibraryEntry, page: Renderer): Content {
  const href = `${relativeAddress(page.path, `${LIBRARY_FOLDER}/${symbol.page}`)}#${symbol.id}`;
  return [element("a", { className: ["docstring-link"], href }, "Docstring")];
}

/** The definition's line where the library knows it, and else the file that the scan found. */
function renderSourceLink(
  facts: SymbolFacts | undefined,
  entry: LibraryEntry | undefined,
  history: SiteHistory,
): Content {
  const link = (href: string, path: string) => [element("a", { className: ["source-link"], href }, fileName(path))];
  if (entry?.file.sourceUrl && entry.symbol.line)
    return link(atLine(entry.file.sourceUrl, entry.symbol.line), entry.file.path);
  if (!facts || facts.since === history.library?.unscannedRelease) return [];
  return link(sourceAddress(facts, history.releases), facts.source);
}

/** The library's definition, if its signature corrects the manual's. An older Emacs's corrects nothing. */
function correctionOf(definition: Definition, { symbol }: LibraryEntry, page: Renderer, history: SiteHistory) {
  const [ofManual, ofLibrary] = [history.releaseOf(page.manual), history.library?.outline.release];
  if (symbol.namespace !== "function" || (ofManual && ofLibrary && majorOf(ofLibrary) < majorOf(ofManual)))
    return undefined;
  const signatures = namesakesIn(page.manual, definition)
    .filter(isLispSymbol)
    .map((each) => each.arguments);
  return signatureDiffers(signatures, symbol) ? symbol : undefined;
}

function renderRealSignature({ name, arguments: written }: LibrarySymbol, { library }: SiteHistory): Content {
  const { packageName, release } = library?.outline ?? {};
  const parameters = written ? [" ", classed("span", "arguments", markParameters([text(written)]))] : [];
  const label = packageName === undefined && release ? `In the source of ${release}: ` : "In the source: ";
  return [classed("span", "real-signature", [label, element("code", {}, [`(${name}`, ...parameters, ")"])])];
}

/** The manual's parameters, and after them those that only the real signature has. */
function datedParameters(
  definition: Definition,
  real: LibrarySymbol | undefined,
  page: Renderer,
  history: SiteHistory,
) {
  const written = history.parametersOf(page.manual, definition);
  if (!real) return written;
  const isNamed = ({ name, role }: DatedParameter, index: number) =>
    role === "keyword" ? written.some((each) => each.name === name) : index < written.length;
  const actual = history.parametersOf(page.manual, definition, real.arguments);
  return [...written, ...actual.filter((parameter, index) => !isNamed(parameter, index))];
}

/** The scan cannot see the keywords that a function reads from a plain `&rest`, so the editions have to date these. */
function laterKeywords(definition: Definition, known: ParameterChange[], page: Renderer, history: SiteHistory) {
  const { name: defined, arguments: written, keywords } = definition;
  if (keywords.mentioned.length === 0 && !writtenParameters(defined, written).some(({ role }) => role === "keyword"))
    return [];
  return laterKeywordsIn(history.editions, page.manual, definition).flatMap(
    ({ name, firstEdition }): ParameterChange[] => {
      const edition = majorOf(firstEdition.release);
      const isDated = known.some(([, change, release]) => change !== "optional" && majorOf(release) === edition);
      const isDescribed = history
        .behaviourOf(definition, history.releaseOf(page.manual))
        .some(({ now }) => now.includes(name));
      return isDated || isDescribed ? [] : [[name, "documented", String(edition)]];
    },
  );
}

export function annotate(definition: Definition, page: Renderer, history: SiteHistory): Content {
  const { releases } = history;
  const facts = history.factsOf(page.manual, definition);
  const entry = history.libraryEntryOf(page.manual, definition);
  // A function with several signatures has one past.
  const signatures = page.namesakesOf(definition);
  const isFullest = signatures.length < 2 || fullestOf(signatures) === definition;
  const real = isFullest && entry ? correctionOf(definition, entry, page, history) : undefined;
  const dated = isFullest ? changesOf(datedParameters(definition, real, page, history)) : [];
  const changes = [...dated, ...laterKeywords(definition, dated, page, history)];

  const form = facts && requireFormIn(facts.loading, history.releaseOf(page.manual));
  const notes = [
    ...(form ? [classed("code", "require", form)] : []),
    ...(facts ? renderObsolescence(facts, definition, page) : []),
    ...(facts?.removed ? [classed("span", "obsolete", `Removed in ${facts.removed}`)] : []),
    ...(real ? renderRealSignature(real, history) : []),
    ...renderParameterDates(dated),
    ...(facts && isFullest ? renderBehaviour(history.behaviourOf(definition, history.releaseOf(page.manual))) : []),
  ];
  const origin = [
    ...renderSince(facts?.since),
    ...(entry ? renderDocstringLink(entry, page) : []),
    ...renderSourceLink(facts, entry, history),
  ];
  const { since, removed, loading = [] } = facts ?? {};
  const data = availabilityData({ since, removed, loading, changes }, releases);
  const added = (className: string, parts: Content, attributes = {}) => [
    text(" "),
    element("span", { className: [className], dataAdded: "", ...attributes }, joined(parts, " ")),
  ];
  return [
    ...(origin.length > 0 || changes.length > 0 ? added("facts", origin, data) : []),
    ...(notes.length > 0 ? added("notes", notes) : []),
  ];
}
