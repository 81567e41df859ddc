/** `addresses.json`, from which the 404 page works out what a wrong address meant. */

import { pathOf } from "../../manual/address.ts";
import type { Role } from "../../sources/entry.ts";
import type { Producer, Site } from "../site.ts";

export interface Addresses {
  /** Each manual's files, the current manuals first. */
  manuals: [id: string, files: string[], role: Role][];
  /** The reference's former files, and where their text is now. */
  moved: [file: string, path: string][];
  /** The library's pages, from its folder. */
  library?: string[] | undefined;
  /** The pages of the examples' topics, from their folder. */
  examples?: string[] | undefined;
}

function listAddresses({ manuals, lineage, library, examples }: Site): Addresses {
  const { newest, editions } = lineage;
  const current = new Set(newest?.manual.nodes.map(({ file }) => file));
  const moved = new Map<string, string>();
  for (const { manual } of editions) {
    for (const node of manual.nodes.filter(({ file }) => !current.has(file))) {
      const successor = newest && lineage.nodeIn(node, newest);
      moved.set(node.file, successor ? pathOf(newest.manual, successor) : pathOf(manual, node));
    }
  }
  return {
    manuals: manuals.map(({ outline: { id, targets, role } }) => [
      id,
      [...targets.values()].map(({ file }) => file),
      role,
    ]),
    moved: [...moved],
    library: library?.model.files.map(({ page }) => page),
    examples: examples?.topics.map(({ path }) => path.replace(/.*\//, "")),
  };
}

export const addresses: Producer = (site) => [
  {
    name: "addresses",
    inputs: [...site.manuals, site.library, site.examples].map((source) => source?.digest),
    run: () => [{ path: "addresses.json", content: JSON.stringify(listAddresses(site)) }],
  },
];
