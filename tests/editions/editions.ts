import type { Edition } from "../../src/editions/edition.ts";
import { EditionText, storeText } from "../../src/editions/edition-text.ts";
import { Lineage } from "../../src/editions/lineage.ts";
import { findRenames } from "../../src/editions/renames.ts";
import { byChapter, revisionsIn } from "../../src/editions/revisions.ts";
import { buildManual } from "../../src/manual/build.ts";
import type { ManualNode } from "../../src/manual/model.ts";
import type { Diagnostic } from "../../src/texinfo/diagnostics.ts";
import { parseText } from "../../src/texinfo/parse.ts";

function report({ severity, message }: Diagnostic): void {
  if (severity === "fatal") throw new Error(message);
}

/** An edition from its nodes' texts. A name that starts with a space is a section of the chapter before it. */
export function edition(release: string, nodes: Record<string, string>): Edition {
  const body = Object.entries(nodes).map(([name, text]) => {
    const command = name.startsWith(" ") ? "section" : "chapter";
    return `@node ${name.trim()}\n@${command} ${name.trim()}\n\n${text}\n`;
  });
  const document = parseText(`@node Top\n@top Garden\n\n${body.join("\n")}\n@bye\n`, { report });
  return { release, manual: buildManual(document, { id: release, infoName: "elisp", report }) };
}

export function nodeOf({ manual }: Edition, name: string): ManualNode {
  const node = manual.nodes.find((each) => each.name === name);
  if (!node) throw new Error(`No node ${name}`);
  return node;
}

export const defun = (signature: string, text = "It does its job.") => `@defun ${signature}\n${text}\n@end defun\n`;

const textOf = (manual) => new EditionText(manual, storeText(manual));

export const lineageOf = (editions: Edition[]) =>
  new Lineage(editions, (older, newer) => findRenames(textOf(older), textOf(newer)));

const allRevisions = (lineage, edition) => [...revisionsIn(lineage, edition, ({ manual }) => textOf(manual))];

export const chaptersOf = (lineage, edition: Edition) => byChapter(allRevisions(lineage, edition), lineage, edition);

/** A node's revision in each edition that has one, newest first. */
export function revisionsOf(lineage, node: ManualNode) {
  const isOwn = (revision) => lineage.versionsOf(revision.node ?? revision.before) === lineage.versionsOf(node);
  return lineage.editions.flatMap((edition) => allRevisions(lineage, edition).filter(isOwn)).reverse();
}
