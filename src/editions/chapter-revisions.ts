/** What one edition added, changed and removed, chapter by chapter. */

import { type DefinitionOutline, type NodeOutline, trailOf } from "../manual/outline.ts";
import type { Edition } from "./edition.ts";
import type { Lineage } from "./lineage.ts";
import type { Revision } from "./revisions.ts";
import { type SignatureChange, signaturePast } from "./signature-past.ts";

export interface ChangedDefinition {
  definition: DefinitionOutline;
  /** Set where its arguments changed, and not only its description. */
  signature?: SignatureChange;
}

export interface ChapterNews {
  /** In the edition itself, unless it dropped the whole chapter. */
  chapter: NodeOutline;
  isRemoved: boolean;
  /** Removed ones are the previous edition's. */
  definitions: { added: DefinitionOutline[]; changed: ChangedDefinition[]; removed: DefinitionOutline[] };
  /** A renamed node is also among the changed ones if its text changed. */
  nodes: { added: Revision[]; renamed: Revision[]; changed: Revision[]; removed: Revision[] };
}

export interface WhatsNew {
  edition: Edition;
  previous: Edition;
  /** Those that have news, in reading order; removed chapters come last. */
  chapters: ChapterNews[];
}

/** Sorts the edition's `allRevisions` into chapters. The oldest edition has no news. */
export function whatsNew(lineage: Lineage, edition: Edition, allRevisions: Revision[]): WhatsNew | undefined {
  const previous = lineage.previous(edition);
  if (!previous) return undefined;
  const byChapter = Map.groupBy(allRevisions, ({ node, before }) => {
    const trail = trailOf((node ?? before) as NodeOutline);
    const chapter = (trail[1] ?? trail[0]) as NodeOutline;
    return lineage.nodeIn(chapter, edition) ?? chapter;
  });

  const chapters = [...byChapter].map(([chapter, revisions]): ChapterNews => {
    const withStatus = (wanted: Revision["status"]) => revisions.filter(({ status }) => status === wanted);
    const definitions = (kind: "added" | "changed" | "removed") => revisions.flatMap((each) => each.definitions[kind]);
    const changed = definitions("changed").map((definition) => ({
      definition,
      signature: signaturePast([previous, edition], definition)?.changes[0],
    }));
    return {
      chapter,
      isRemoved: !lineage.nodeIn(chapter, edition),
      definitions: { added: definitions("added"), changed, removed: definitions("removed") },
      nodes: {
        added: withStatus("added"),
        renamed: revisions.filter(({ node, before }) => node && before && node.name !== before.name),
        changed: withStatus("changed"),
        removed: withStatus("removed"),
      },
    };
  });
  return { edition, previous, chapters: chapters.filter(({ nodes }) => Object.values(nodes).flat().length > 0) };
}
