import type { KnownDefinition } from "../../analysis/known-names.ts";
import type { CodeUses, Use } from "../../analysis/uses.ts";
import { relativeAddress } from "../../manual/address.ts";
import type { ManualOutline } from "../../manual/outline.ts";

/** A definition that a name can link to: in a manual, in the library, or on another site. */
export interface SymbolTarget {
  /** Its page, from the site's root, or a whole address on another site. */
  path: string;
  id: string;
  definition: KnownDefinition;
  /** Set where a manual of this site defines it. */
  manual?: ManualOutline;
}

export interface ResolvedUse extends Use {
  /** Set where its meaning is clear enough for a link. */
  target: SymbolTarget | undefined;
}

export function withTargets(code: CodeUses, find: (use: Use) => SymbolTarget | undefined): CodeUses<ResolvedUse> {
  return { ...code, uses: code.uses.map((use) => ({ ...use, target: find(use) })) };
}

/** The properties of a link to `target` on the page at `from`. Only a link within the site gets a preview. */
export function linkTo({ path, id }: Pick<SymbolTarget, "path" | "id">, from: string) {
  if (path.includes("://")) return { className: ["external"], href: `${path}#${id}` };
  return { className: ["symbol"], href: `${path === from ? "" : relativeAddress(from, path)}#${id}` };
}
