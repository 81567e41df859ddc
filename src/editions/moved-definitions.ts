/** Where another edition has the definitions of a node. */

import type { DefinitionOutline, ManualOutline, NodeOutline } from "../manual/outline.ts";
import { namesakesIn } from "./edition.ts";

/** It leaves out the definitions that have the same id in the same node. */
export interface MovedDefinitions {
  /** By a definition's id: its address from the other edition's folder, and the title of its node, if that is another. */
  moved?: Record<string, [address: string, title?: string]> | undefined;
  /** The ids of those that the other edition lacks. */
  lacked?: string[] | undefined;
}

/** `counterpart` is the definitions' own node in `manual`, if that has it. */
export function movedDefinitionsIn(
  manual: ManualOutline,
  counterpart: NodeOutline | undefined,
  definitions: DefinitionOutline[],
): MovedDefinitions {
  const result: MovedDefinitions = {};
  for (const definition of definitions) {
    if (definition.imaginary) continue;
    const namesakes = namesakesIn(manual, definition);
    if (namesakes.some(({ node, id }) => node === counterpart && id === definition.id)) continue;
    const found = namesakes.find(({ node }) => node === counterpart) ?? namesakes[0];
    if (found) {
      const address = `${found.node.file}#${found.id}`;
      result.moved ??= {};
      result.moved[definition.id] = found.node === counterpart ? [address] : [address, found.node.title];
    } else {
      result.lacked ??= [];
      result.lacked.push(definition.id);
    }
  }
  return result;
}
