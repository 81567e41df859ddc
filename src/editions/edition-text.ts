/** What comparing needs of an edition beyond its outline. It is stored as bytes, which cost next to nothing to load. */

import { deserialize, serialize } from "node:v8";
import { digestOf } from "../digest.ts";
import type { Manual } from "../manual/model.ts";
import type { ManualOutline, NodeOutline } from "../manual/outline.ts";
import { type DiffPassage, readPassages, writePassages } from "./diff/passages.ts";
import { definitionsOf } from "./edition.ts";

interface NodeText {
  /** Of its passages. */
  digest: string;
  passages: Buffer;
  indexEntries: string[];
  /** The names under which a reference finds it. */
  anchors: string[];
}

export function storeText({ nodes, targets }: Manual): Uint8Array {
  const targetsByNode = Map.groupBy(targets.values(), ({ node }) => node);
  const texts = nodes.map((node): NodeText => {
    const passages = Buffer.from(writePassages(node));
    const indexEntries = node.indexEntries.map(({ text }) => text);
    const anchors = targetsByNode.get(node)?.map(({ name }) => name) ?? [];
    return { digest: digestOf(passages), passages, indexEntries, anchors };
  });
  return serialize(texts);
}

export class EditionText {
  readonly manual: ManualOutline;
  readonly #texts: Map<NodeOutline, NodeText | undefined>;

  /** `stored` is from `storeText`. */
  constructor(manual: ManualOutline, stored: Uint8Array) {
    const texts: NodeText[] = deserialize(stored);
    this.manual = manual;
    this.#texts = new Map(manual.nodes.map((node, index) => [node, texts[index]]));
  }

  of(node: NodeOutline): NodeText {
    return this.#texts.get(node) as NodeText;
  }

  /** They are read anew at each call, so that they do not outlive the comparison. */
  passagesOf(node: NodeOutline): DiffPassage[] {
    return readPassages(this.of(node).passages.toString(), definitionsOf(this.manual, node));
  }
}
