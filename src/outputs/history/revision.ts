/** What one edition did to the text of a node. */

import type { Element } from "hast";
import type { DiffBlock } from "../../editions/diff/blocks.ts";
import type { Edition } from "../../editions/edition.ts";
import type { Move, Revision } from "../../editions/revisions.ts";
import { signaturePast } from "../../editions/signature-past.ts";
import { type Child, element } from "../../html/hast.ts";
import { serialize } from "../../html/serialize.ts";
import { fold, renderDifference } from "./difference.ts";
import { type ManualPage, newlyDocumented, noLongerDocumented } from "./documented.ts";
import { definitionLink, type Href, nodeLink, separated, summaryList } from "./links.ts";
import { renderSignatureChange } from "./signature-change.ts";

/** Plain data, so that it can be kept from one build to the next. */
export interface RenderedRevision {
  status: Revision["status"];
  /** What happened, in a few words. */
  gist: string;
  /** Whether the section came, went or was renamed, or its names did. */
  isStructural: boolean;
  /** The node's address in that edition, if it is there. */
  href: string | undefined;
  html: string;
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
    status,
    gist: gistOf(revision),
    isStructural: previous !== undefined && (node?.name !== before?.name || Object.values(traffic).flat().length > 0),
    href: node && page.href(edition.manual, node, node.id),
    html: serialize(parts),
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
  const moves = (list: Move[], end: keyof Move, within: Edition) =>
    [...Map.groupBy(list, (move) => move[end].node)].map(([other, group]) =>
      element("div", {}, [
        ...separated(group.map(({ to }) => [definitionLink(href, edition, to)])),
        ` ${end} `,
        nodeLink(href, within, other),
      ]),
    );
  const signatures = definitions.changed.flatMap((definition) => {
    const phrase = signaturePast([previous, edition], definition)?.changes.flatMap(renderSignatureChange) ?? [];
    return phrase.length > 0 ? element("div", {}, [definitionLink(href, edition, definition), " ", ...phrase]) : [];
  });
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
