/** What one edition did to the text of a node. */

import type { Element } from "hast";
import type { DiffBlock } from "../../editions/diff/blocks.ts";
import type { Edition } from "../../editions/edition.ts";
import type { Move, Revision } from "../../editions/revisions.ts";
import { signaturePast } from "../../editions/signature-past.ts";
import type { Standing } from "../../editions/site-history.ts";
import { type Child, element, joined } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import type { DefinitionOutline } from "../../manual/outline.ts";
import type { Parameter } from "../../releases/parameters.ts";
import { type Claim, claim } from "./changes.ts";
import { fold, renderDifference } from "./difference.ts";
import { definitionLink, type Href, listed, nameList, nodeLink, type SummaryRow, summaryList } from "./markup.ts";

/** Plain data, so that it can be kept from one build to the next. */
export interface RenderedRevision {
  /** What happened, in a few words. */
  gist: string;
  /** Whether the section came, went or was renamed, or its names did. */
  isStructural: boolean;
  /** The node's address in that edition, if it is there. */
  href: string | undefined;
  /** As UTF-8, which costs least to store and to load. */
  html: Buffer;
}

function gistOf({ status, node, before, definitions, wordsInserted, wordsRemoved }: Revision): string {
  if (status === "oldest") return "The oldest edition here";
  if (status === "added") return "New section";
  if (status === "removed") return "Section dropped";
  const count = ({ length }: unknown[], words: string) => length > 0 && `${length} ${words}`;
  const words = [wordsInserted > 0 && `+${wordsInserted}`, wordsRemoved > 0 && `−${wordsRemoved}`].filter(Boolean);
  const parts = [
    node?.name !== before?.name && "renamed",
    count(definitions.added, "newly documented"),
    count(definitions.removed, "left out"),
    count([...definitions.movedIn, ...definitions.movedOut], "moved"),
    words.length > 0 && `${words.join(" ")} ${wordsInserted + wordsRemoved === 1 ? "word" : "words"}`,
  ];
  const gist = parts.filter(Boolean).join(", ") || (status === "unchanged" ? "same text" : "rearranged");
  return gist.replace(/^./, (first) => first.toUpperCase());
}

export function renderRevision(revision: Revision, page: ManualPage): RenderedRevision {
  const { edition, previous, node, before, status, blocks, definitions } = revision;
  const parts = previous ? renderSummary(revision, previous, page) : [];
  if (previous && blocks.length > 0) {
    const difference = renderDifference(blocks, (signature) => noteOn(signature, revision, previous, page.href));
    parts.push(status === "added" ? fold("Its first text", [difference]) : difference);
  }
  const { changed, ...traffic } = definitions;
  return {
    gist: gistOf(revision),
    isStructural: previous !== undefined && (node?.name !== before?.name || Object.values(traffic).flat().length > 0),
    href: node && page.href(edition.manual, node, node.id),
    html: Buffer.from(serialize(parts)),
  };
}

function noteOn({ definition }: DiffBlock, { definitions }: Revision, previous: Edition, href: Href): Child[] {
  // A struck-out signature is easily taken for a function that is gone.
  if (definitions.removed.some(({ name }) => name === definition?.name)) return ["no longer in the manual"];
  const move = definitions.movedIn.find(({ to }) => to === definition);
  return move ? ["moved from ", nodeLink(href, previous, move.from.node)] : [];
}

function renderSummary(
  { edition, node, before, definitions }: Revision,
  previous: Edition,
  page: ManualPage,
): Element[] {
  const { href } = page;
  const links = (group: Move[]) => group.map(({ to }) => definitionLink(href, edition, to));
  const moves = (list: Move[], end: keyof Move, within: Edition) =>
    [...Map.groupBy(list, (move) => move[end].node)].map(([other, group]) =>
      element("div", {}, [...joined(links(group), ", "), ` ${end} `, nodeLink(href, within, other)]),
    );
  const signatures = definitions.changed.flatMap((each) => renderSignatureChange(each, previous, edition, href) ?? []);
  const isRenamed = node && before && node.name !== before.name;
  return summaryList([
    ["Renamed", isRenamed ? ["from ", nodeLink(href, previous, before, before.name), ` to ${node.name}`] : []],
    newlyDocumented(definitions.added, edition, page),
    noLongerDocumented(definitions.removed, previous, page),
    ["Signatures in the text", signatures],
    ["Moved in", moves(definitions.movedIn, "from", previous)],
    ["Moved out", moves(definitions.movedOut, "to", edition)],
  ]);
}

export interface ManualPage {
  href: Href;
  standingOf(edition: Edition, definition: DefinitionOutline): Standing | undefined;
}

/** `noteOf` gives what is claimed of a name, of which release, and in what words. */
function withStandings(
  definitions: DefinitionOutline[],
  edition: Edition,
  page: ManualPage,
  noteOf: (standing: Standing) => [Claim, string, string] | undefined,
): Element[] {
  const names = definitions.map((definition) => {
    const link = definitionLink(page.href, edition, definition);
    const standing = page.standingOf(edition, definition);
    const note = standing && noteOf(standing);
    if (!note) return [link];
    const [kind, release, words] = note;
    return [
      claim(kind, release, link),
      " ",
      element("small", {}, standing.hasNamesake ? `${definition.namespace}, ${words}` : words),
    ];
  });
  return nameList(names);
}

export function newlyDocumented(definitions: DefinitionOutline[], edition: Edition, page: ManualPage): SummaryRow {
  const names = withStandings(definitions, edition, page, ({ since, orEarlier }) => {
    return ["added", since, `in Emacs since ${since}${orEarlier ? " or earlier" : ""}`];
  });
  return ["Newly documented", names];
}

/** `definitions` are those of `previous`, the last edition that has them. */
export function noLongerDocumented(definitions: DefinitionOutline[], previous: Edition, page: ManualPage): SummaryRow {
  const names = withStandings(definitions, previous, page, ({ removed, remainsIn }) => {
    if (removed) return ["removed", removed, `removed from Emacs in ${removed}`];
    return remainsIn ? ["remains", remainsIn, `still in Emacs ${remainsIn}`] : undefined;
  });
  return ["No longer in the manual", names];
}

/**
 * A line on a function whose arguments differ from the `previous` edition's. It speaks of the text alone, since Emacs may
 * not have changed at all.
 */
export function renderSignatureChange(definition: DefinitionOutline, previous: Edition, edition: Edition, href: Href) {
  const [change] = signaturePast([previous, edition], definition)?.changes ?? [];
  if (!change) return undefined;
  const { gained, lost, madeOptional, before } = change;
  const takesKeywords = gained.some(({ role }) => role === "keyword");
  // A function with keywords takes them through `&rest`, so that parameter is not mentioned as well.
  const shown = gained.filter(({ role }) => !(role === "rest" && takesKeywords));
  // A keyword that only the prose had is still taken, as a rule, and described somewhere else.
  const hidden = lost.filter(({ name, role }) => role !== "keyword" || before.arguments.includes(name.slice(1)));
  const clause = (parameters: Parameter[], opening: string, closing = "") =>
    parameters.length > 0
      ? [[opening, ...listed(parameters.map(({ name }) => [element("var", {}, name)])), closing]]
      : [];
  const clauses = [
    ...clause(shown, "now shows "),
    ...clause(madeOptional, "shows ", " as optional"),
    ...clause(hidden, "no longer shows "),
  ];
  if (clauses.length === 0) return undefined;
  return element("div", {}, [definitionLink(href, edition, definition), " ", ...joined(clauses, "; ")]);
}
