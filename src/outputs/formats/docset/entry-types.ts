/** Dash has a fixed list of entry types, each with an icon. Zeal knows the same ones. */

/** By the last word of a category, which is its noun: "Interactive Command", "Scheme Procedure". */
const TYPES = {
  Attribute: "attribute",
  Class: "class",
  Command: "command",
  Constant: "constant|defconst",
  Constructor: "constructor",
  Directive: "directive",
  Error: "error|condition",
  Event: "event",
  Exception: "exception",
  Field: "field|slot",
  Function: "function|defun",
  Hook: "hook",
  Keyword: "keyword",
  Macro: "macro|special form|special operator|syntax",
  Method: "method|generic",
  Module: "module",
  Operator: "operator",
  Option: "option|defcustom",
  Package: "package",
  Parameter: "parameter",
  Procedure: "procedure",
  Property: "property",
  Struct: "struct|structure",
  Style: "face",
  Type: "type",
  Variable: "variable",
};

export type EntryType =
  keyof typeof TYPES | "Define" | "Entry" | "Guide" | "Library" | "Sample" | "Section" | "Shortcut";

const PATTERNS = Object.entries(TYPES).map(
  ([type, nouns]) => [type as EntryType, new RegExp(`\\b(?:${nouns})(?: \\(.*\\))?:?$`, "i")] as const,
);
const BY_NAMESPACE: Record<string, EntryType> = { function: "Function", variable: "Variable" };

const typesByKind = new Map<string, EntryType | undefined>();

export function typeOfDefinition({ kind, namespace }: { kind: string; namespace: string }): EntryType {
  if (!typesByKind.has(kind)) typesByKind.set(kind, PATTERNS.find(([, pattern]) => pattern.test(kind))?.[0]);
  return typesByKind.get(kind) ?? BY_NAMESPACE[namespace] ?? "Define";
}
