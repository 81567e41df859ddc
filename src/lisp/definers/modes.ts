/** Major and minor modes, with the hooks, keymaps and tables that come with them. */

import { type Datum, isKeyword, isNil, keywordValue, nameOf, nonNilNameOf, quotedNameOf } from "../datum.ts";
import { foldedText } from "../folding.ts";
import { parametersOf } from "../parameters.ts";
import { type DefinedName, type Definer, type DefinerTable, fn, named, variable } from "./defined-name.ts";
import { literalOf } from "./variables.ts";

const COMPANION = { isImplied: true, ignoresCookie: true };

const keymapOf = (mode: string, details = {}) =>
  variable(`${mode}-map`, { docstring: `The key bindings of \`${mode}'.`, ...COMPANION, ...details });

/** The keywords and their values, without the body that follows them. A template may leave gaps among them. */
function leadingOptions(forms: Datum[]): Datum[] {
  let end = 0;
  while (isKeyword(forms[end]) || forms[end]?.type === "placeholder") end += isKeyword(forms[end]) ? 2 : 1;
  return forms.slice(0, end);
}

function commandUnlessDeclined(options: Datum[]) {
  const interactive = keywordValue(options, ":interactive");
  return interactive && isNil(interactive) ? "Function" : "Command";
}

/** The old calling convention has the initial value, the lighter and the keymap as `positional`, before the keywords. */
function minorModeNames(
  name: string,
  docstring: string,
  isGlobal: boolean,
  options: Datum[],
  positional: Datum[] = [],
) {
  const initialValue = keywordValue(options, ":init-value") ?? positional[0];
  const keymap = keywordValue(options, ":keymap") ?? positional[2];
  const state = variable(keywordValue(options, ":variable") ? undefined : name, {
    kind: isGlobal ? "User Option" : "Variable",
    docstring: `Whether the minor mode \`${name}' is on${isGlobal ? "" : " in this buffer"}.
To switch it, call the command \`${name}'${isGlobal ? " or use Customize" : ""}: \`setq' is not enough.`,
    defaultValue: initialValue ? literalOf(initialValue) : "nil",
    isBufferLocal: !isGlobal,
    ignoresCookie: !isGlobal,
    isImplied: true,
  });
  const hook = variable(`${name}-hook`, {
    kind: "User Option",
    docstring: `Functions to call each time that \`${name}' is turned on or off.`,
    secondary: true,
    ...COMPANION,
  });
  // A keymap that is given by its name is defined elsewhere.
  const makesKeymap = keymap !== undefined && keymap.type !== "symbol" && !isNil(keymap);
  return [
    ...fn(name, {
      kind: commandUnlessDeclined(options),
      arguments: `&optional arg ${parametersOf(keywordValue(options, ":extra-args")) ?? ""}`.trim(),
      docstring,
    }),
    ...state,
    ...hook,
    ...(makesKeymap ? keymapOf(name, { secondary: true }) : []),
  ];
}

export function minorMode(name: string, [doc, ...rest]: Datum[]): DefinedName[] {
  const firstKeyword = rest.slice(0, 3).findIndex(isKeyword);
  const positional = rest.slice(0, firstKeyword < 0 ? 3 : firstKeyword);
  const options = leadingOptions(rest.slice(positional.length));
  const docstring = foldedText(doc) || `Turn the minor mode \`${name}' on or off.`;
  return minorModeNames(name, docstring, !isNil(keywordValue(options, ":global")), options, positional);
}

const globalizedMode = named((name, [local, , ...rest]) => {
  const mode = nameOf(local) ?? name;
  const options = leadingOptions(rest);
  const predicate = keywordValue(options, ":predicate");
  return [
    ...minorModeNames(name, `Turn \`${mode}' on or off in every buffer where it applies.`, true, options),
    ...variable(predicate && `${name.replace(/-mode$/, "")}-modes`, {
      kind: "User Option",
      docstring: `The major modes in which \`${name}' turns on \`${mode}'.`,
      defaultValue: literalOf(predicate),
      ...COMPANION,
    }),
  ];
});

function majorMode(name: string, parent: string | undefined, rest: Datum[]): DefinedName[] {
  const docstring = foldedText(rest[0]);
  const options = leadingOptions(rest.slice(docstring === undefined && !isNil(rest[0]) ? 0 : 1));
  const table = (kind: "syntax" | "abbrev") =>
    variable(keywordValue(options, `:${kind}-table`) ? undefined : `${name}-${kind}-table`, {
      docstring: `The ${kind} table of \`${name}'.`,
      ...COMPANION,
    });
  return [
    ...fn(name, {
      kind: commandUnlessDeclined(options),
      arguments: "",
      docstring: docstring || (parent ? `A major mode that builds on \`${parent}'.` : "A major mode."),
    }),
    ...variable(`${name}-hook`, { docstring: `Functions to call when a buffer enters \`${name}'.`, ...COMPANION }),
    ...keymapOf(name),
    ...table("syntax"),
    ...table("abbrev"),
  ];
}

const genericMode: Definer = ([first, ...rest]) =>
  fn(nonNilNameOf(first) ?? quotedNameOf(first), {
    kind: "Command",
    arguments: "",
    docstring: foldedText(rest[5]) ?? "A simple major mode, made with `define-generic-mode'.",
  });

export const MODE_DEFINERS: DefinerTable = [
  ["define-minor-mode easy-mmode-define-minor-mode", named(minorMode)],
  ["define-globalized-minor-mode define-global-minor-mode easy-mmode-define-global-mode", globalizedMode],
  ["define-derived-mode", named((name, [parent, , ...rest]) => majorMode(name, nonNilNameOf(parent), rest))],
  ["define-compilation-mode", named((name, [, ...rest]) => majorMode(name, "compilation-mode", rest))],
  ["define-generic-mode", genericMode],
];
