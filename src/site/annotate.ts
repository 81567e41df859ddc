/** What the site adds to a definition from Emacs's past. client/reading/my-emacs.ts reads the data attributes. */

import type { ElementContent } from "hast";
import { editionName } from "../history/edition.ts";
import { describeSince, libraryName, requireFormIn, type SymbolFacts, sourceAddress } from "../history/release.ts";
import { revisionId } from "../history/render/links.ts";
import { renderSignatureChange } from "../history/render/signature-change.ts";
import { type SignaturePast, signaturePast } from "../history/signature-past.ts";
import { type Content, classed, element, joined, text } from "../html/hast.ts";
import type { Renderer } from "../html/renderer.ts";
import { relativeAddress } from "../manual/address.ts";
import type { Definition } from "../manual/model.ts";
import type { SiteHistory } from "./history.ts";

const ADDED = { dataAdded: "", dataPagefindIgnore: "" };

function renderObsolescence({ obsolete }: SymbolFacts, definition: Definition, page: Renderer): Content {
  if (!obsolete) return [];
  const content: Content = [text(`Obsolete since ${obsolete.since}`)];
  if (obsolete.use) {
    const target = page.tools.symbols.find(obsolete.use, definition.namespace, page.manual);
    const name = element("code", {}, obsolete.use);
    const href = target && page.href(target.manual, target.definition.node, target.definition.id);
    content.push(text("; use "), href ? element("a", { className: ["symbol"], href }, [name]) : name);
  }
  return [classed("span", "obsolete", content)];
}

/** The arguments that the manual gained after it first described the function, each with that edition. */
function laterArguments(past: SignaturePast | undefined): string | undefined {
  const later = past?.parameters.filter(({ firstEdition }) => firstEdition !== past.firstEdition) ?? [];
  if (later.length === 0) return undefined;
  return JSON.stringify(later.map(({ name, firstEdition }) => [name, Number(editionName(firstEdition))]));
}

function renderFacts(definition: Definition, past: SignaturePast | undefined, history: SiteHistory, page: Renderer) {
  const facts = history.factsOf(definition);
  const dataLater = laterArguments(past);
  if (!facts) return dataLater ? [element("span", { className: ["facts"], ...ADDED, dataLater })] : [];
  const { since, removed, source, loading } = facts;
  const needsLoading = loading.some(({ feature }) => feature);
  const properties = {
    className: ["facts"],
    ...ADDED,
    dataSince: history.releases[0]?.version === since ? undefined : since,
    dataRemoved: removed,
    dataLoading: needsLoading ? JSON.stringify(loading) : undefined,
    dataLater,
  };
  const library = element(
    "a",
    { href: sourceAddress(facts, history.releases) },
    source.endsWith(".el") ? `${libraryName(source)}.el` : libraryName(source),
  );
  const form = requireFormIn(loading, history.releaseOf(definition));
  const notes = [
    ...(form ? [classed("code", "require", form)] : []),
    ...renderObsolescence(facts, definition, page),
    ...(removed ? [classed("span", "obsolete", `Removed in ${removed}`)] : []),
  ];
  return [
    element("span", properties, [
      library,
      text(" "),
      classed("span", "since", `Since Emacs ${describeSince(since, history.releases)}`),
    ]),
    ...(notes.length > 0 ? [element("span", { className: ["notes"], ...ADDED }, joined(notes, " "))] : []),
  ];
}

function renderPast(definition: Definition, past: SignaturePast, history: SiteHistory, page: Renderer): Content {
  const changes = past.changes.map((change): Content => {
    const phrase = renderSignatureChange(change).map(
      (part): ElementContent => (typeof part === "string" ? text(part) : part),
    );
    const historyPage = history.historyPageOf(change.after.node);
    const href = historyPage && `${relativeAddress(page.path, historyPage)}#${revisionId(change.edition)}`;
    return [...phrase, text(" in "), element("a", { href }, editionName(change.edition))];
  });
  if (changes.length === 0) return [];
  const lead = [text("By the manual’s editions, "), element("code", {}, definition.name), text(" ")];
  return [element("p", { className: ["signature-past"], ...ADDED }, [...lead, ...joined(changes, "; "), text(".")])];
}

export function annotator(history: SiteHistory) {
  return (definition: Definition, page: Renderer): { beside: Content; below: Content } => {
    const past = signaturePast(history.editions, definition);
    // A function with several signatures has one past.
    const isFirst =
      page.node.definitions.find(({ name, block }) => name === definition.name && block === definition.block) ===
      definition;
    return {
      beside: renderFacts(definition, past, history, page),
      below: past && isFirst ? renderPast(definition, past, history, page) : [],
    };
  };
}
