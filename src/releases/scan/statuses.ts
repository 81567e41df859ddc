/** Where one release defines each name, and what it takes to load it. */

import { aliasChain, type ChosenDefinition, chooseDefinitions } from "../../library/precedence.ts";
import type { Obsolescence, SourceTree } from "../../library/source-file.ts";
import type { SymbolKey } from "../../lisp/namespace.ts";

/** What one release has for a name. */
export interface SymbolStatus extends Pick<ChosenDefinition<unknown>, "loading" | "visibility"> {
  source: string;
  obsolete?: Pick<Obsolescence, "since" | "use">;
  /** The parameters that a function really accepts. An alias has its target's. */
  lambdaList?: string | undefined;
}

export function statusesIn(tree: SourceTree): Map<SymbolKey, SymbolStatus> {
  const files = [...tree.values()];
  const obsolescences = new Map(
    files.flatMap((file) => file.obsolescences).map(({ key, since, use }) => [key, { since, use }]),
  );
  const choices = chooseDefinitions(tree);
  const statuses = new Map<SymbolKey, SymbolStatus>();
  for (const [key, { path, loading, visibility }] of choices) {
    const obsoleteSince = tree.get(path)?.obsoleteSince;
    const obsolete = obsolescences.get(key) ?? (obsoleteSince ? { since: obsoleteSince } : undefined);
    const lambdaList = aliasChain(key, (each) => choices.get(each)?.definition.aliasOf)
      .map((each) => choices.get(each)?.definition)
      .map((definition) => definition?.lambdaList ?? (definition?.aliasOf ? undefined : definition?.arguments))
      .find((each) => each !== undefined);
    statuses.set(key, { source: path, loading, visibility, obsolete, lambdaList });
  }
  return statuses;
}
