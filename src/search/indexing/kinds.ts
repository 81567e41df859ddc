/**
 * What a row calls an index entry or a table's term. An index says little of that: the one for functions also holds
 * macros, keywords, and remarks such as ",@ (with backquote)".
 */

import type { IndexEntry } from "../../manual/model.ts";
import type { DefinitionOutline } from "../../manual/outline.ts";
import type { EntryKind } from "../model.ts";
import { isChord, isKeyword, isOption, isSign, looksLikeKeys, splitEntry } from "../signs.ts";

type Naming = Pick<EntryKind, "label" | "group">;

/** What the site defines under each name, in its manuals and its library. */
export type KnownNames = Map<string, { kind: string; namespace: DefinitionOutline["namespace"] | "face" }[]>;

const other = (label: string): Naming => ({ label, group: "other" });
const KEY: Naming = { label: "Key", group: "key" };
const CONCEPT: Naming = { label: "Concept", group: "topic" };
const BY_INDEX: Record<string, Naming> = {
  fn: { label: "Function", group: "function" },
  vr: { label: "Variable", group: "variable" },
  pg: other("Program"),
  tp: other("Type"),
};

/** A remark that says what the name is, and not where it is used: "a frame parameter", "(text property)". */
const CATEGORY =
  /^\(?(?:an? )?((?:(?!(?:and|in|for|of|with)\b)[\w-]+ ){0,4}(?:parameter|property|keyword|face|widget|event|entry|feature|shorthand)|environment variable|coding system)\)?(?:,|$)/i;
const LONGEST_LABEL = 22;

function categoryOf(remark: string): Naming | undefined {
  const words = CATEGORY.exec(remark)?.[1]?.split(" ");
  if (!words) return undefined;
  const kept = words.join(" ").length > LONGEST_LABEL ? words.slice(words.includes("or") ? -1 : -2) : words;
  return other(kept.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(" "));
}

function byShape(name: string): Naming | undefined {
  if (isKeyword(name)) return other("Keyword");
  return isSign(name) ? other("Syntax") : undefined;
}

/** The kind of a name's definition. One in the index's own namespace counts first. */
function byDefinition(name: string, { group }: Naming, known: KnownNames, isInTable: boolean): Naming | undefined {
  const definitions = known.get(name);
  if (!definitions) return undefined;
  const own = definitions.find(({ namespace }) => namespace === group);
  // A table's term may be another thing of the same name.
  const found = own ?? definitions.find(({ namespace }) => namespace === "face" || !isInTable);
  return found ? { label: found.kind, group: found.namespace === "face" ? "other" : found.namespace } : other("Term");
}

export function namingOfEntry(
  { index, code, text }: Pick<IndexEntry, "index" | "code" | "text">,
  known: KnownNames,
  isInTable = false,
): Naming {
  const claimed = BY_INDEX[index];
  if (!claimed && index !== "ky" && !code) return CONCEPT;
  const { head, remark } = splitEntry(text);
  const category = categoryOf(remark);
  if (category) return category;
  if (index === "ky") return looksLikeKeys(head) ? KEY : (byShape(head) ?? other("Symbol"));
  if (!claimed) return isOption(head) ? other("Option") : (byShape(head) ?? other("Name"));
  const defined = claimed.group === "other" ? undefined : byDefinition(head, claimed, known, isInTable);
  // A remark may be the name's arguments, or the mode that it belongs to. After a comma, it is a subject.
  if (!defined && text.startsWith(`${head}, `) && !byShape(head)) return CONCEPT;
  return defined ?? byShape(head) ?? claimed;
}

export function namingOfTerm(name: string, { isKey, isCode }: { isKey: boolean; isCode: boolean }): Naming {
  if (!isCode) return { label: "Term", group: "topic" };
  if (isChord(name) || (isKey && looksLikeKeys(name))) return KEY;
  return isOption(name) ? other("Option") : (byShape(name) ?? other("Term"));
}
