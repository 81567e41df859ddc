/** Which node of one edition is which of another, through renames. */

import { FileNames } from "../manual/names.ts";
import type { ManualOutline, NodeOutline } from "../manual/outline.ts";
import type { Edition } from "./edition.ts";
import type { Renames } from "./renames.ts";

export interface NodeVersion {
  edition: Edition;
  node: NodeOutline;
}

export class Lineage {
  /** Oldest first. Empty for a site without the reference. */
  readonly editions: Edition[];
  /** The path of each history page, by the latest version of its node. */
  readonly historyPages = new Map<NodeOutline, string>();
  readonly #versions = new Map<NodeOutline | undefined, NodeVersion[]>();

  /** Follows each node through the editions, by its name or else by `renamesBetween` two neighbours. */
  constructor(editions: Edition[], renamesBetween: (older: ManualOutline, newer: ManualOutline) => Renames) {
    this.editions = editions;
    const lastByName = new Map<string, NodeVersion[]>();
    for (const [index, edition] of editions.entries()) {
      const earlier = editions[index - 1];
      const renames = earlier && renamesBetween(earlier.manual, edition.manual);
      const earlierNodes = new Map(earlier?.manual.nodes.map((node) => [node.name, node]));
      const { nodes } = edition.manual;
      const continued = nodes.map(({ name }) => this.#versions.get(earlierNodes.get(renames?.get(name) ?? name)));
      for (const [place, node] of nodes.entries()) {
        // A node can skip editions and come back under its name, unless its line goes on under another.
        const namesake = lastByName.get(node.name);
        const line = continued[place] ?? (namesake && !continued.includes(namesake) ? namesake : []);
        continued[place] = line;
        line.push({ edition, node });
        this.#versions.set(node, line);
        lastByName.set(node.name, line);
      }
    }
    if (editions.length > 1) this.#nameHistoryPages();
  }

  get newest(): Edition | undefined {
    return this.editions.at(-1);
  }

  editionOf({ id }: { id: string }): Edition | undefined {
    return this.editions.find(({ manual }) => manual.id === id);
  }

  previous(edition: Edition): Edition | undefined {
    return this.editions[this.editions.indexOf(edition) - 1];
  }

  /** A node of any edition in each edition that has it, oldest first. */
  versionsOf(node: NodeOutline): NodeVersion[] {
    return this.#versions.get(node) ?? [];
  }

  nodeIn(node: NodeOutline, wanted: Edition): NodeOutline | undefined {
    return this.versionsOf(node).find(({ edition }) => edition === wanted)?.node;
  }

  /** The node in `edition`, or else the nearest of its ancestors that the edition has. */
  counterpart(node: NodeOutline, edition: Edition): NodeOutline {
    const same = this.nodeIn(node, edition);
    return same ?? (node.parent ? this.counterpart(node.parent, edition) : (edition.manual.nodes[0] as NodeOutline));
  }

  /** From the site's root, for a node of any edition. */
  historyPageOf(node: NodeOutline): string | undefined {
    const latest = this.versionsOf(node).at(-1);
    return latest && this.historyPages.get(latest.node);
  }

  /** Today's nodes are named first, so that each has the file name of its own page. */
  #nameHistoryPages(): void {
    const names = new FileNames();
    for (const { manual } of this.editions.toReversed()) {
      for (const node of manual.nodes.filter((node) => !this.historyPageOf(node))) {
        this.historyPages.set(node, `${this.newest?.manual.id}/history/${names.take(node.name)}`);
      }
    }
  }
}
