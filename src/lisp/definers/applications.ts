/**
 * The defining macros of Emacs's applications, and of packages that many others extend. A macro's template says more, but
 * it may be in another file, which the release scan and a package do not have, or it may compute some of its names.
 */

import { type Datum, isNil, itemsOf, keywordValue, nameOf, nonNilNameOf, quotedNameOf, stringOf } from "../datum.ts";
import { printDatum } from "../printer.ts";
import { list, NIL, symbol } from "../values.ts";
import {
  type Definer,
  type DefinerTable,
  fn,
  MOST_NAMES_WITH_ONE_DOCSTRING,
  named,
  paragraphs,
  variable,
} from "./defined-name.ts";
import { lambda } from "./functions.ts";
import { minorMode } from "./modes.ts";
import { valued } from "./variables.ts";

const ercResponseHandler: Definer = ([names, functionDoc, hookDoc]) => {
  const [code, ...aliases] = itemsOf(names)
    .slice(0, MOST_NAMES_WITH_ONE_DOCSTRING)
    .flatMap((name) => (name.type === "constant" ? name.spelling.padStart(3, "0") : (nameOf(name) ?? [])));
  if (!code) return [];
  const handler = `erc-server-${code}`;
  const hookOf = (each: string) =>
    variable(`erc-server-${each}-functions`, {
      docstring: paragraphs(
        stringOf(hookDoc),
        `Functions to call with the process and the response when the server sends ${each}.
The first that returns non-nil is the last to run.`,
      ),
    });
  return [
    ...fn(handler, {
      arguments: "proc parsed",
      docstring: paragraphs(stringOf(functionDoc), `Handle PARSED, a ${code} response from the server process PROC.`),
    }),
    ...hookOf(code),
    ...aliases.flatMap((alias) => [...fn(`erc-server-${alias}`, { aliasOf: handler }), ...hookOf(alias)]),
  ];
};

/** The name may come with a style, `(NAME . SIMPLE)`. Only that style keeps the parameters for certain. */
const cvsCommand: Definer = ([first, ...rest]) => {
  const [name, , style] = first?.type === "list" ? first.items : [first];
  const command = lambda(rest);
  const interactive = itemsOf(rest[2])[1];
  const keepsParameters = nameOf(style) === "SIMPLE" || !interactive || interactive.type === "string";
  return fn(nameOf(name), keepsParameters ? command : { ...command, arguments: "" });
};

const ercModule = named((name, [alias, doc = NIL, , , isLocal]) => {
  const prefix = `erc-${name.toLowerCase()}`;
  const mode = `${prefix}-mode`;
  const switching = (word: string, state: string) =>
    fn(`${prefix}-${word}`, {
      kind: "Command",
      docstring: `Turn \`${mode}' ${state}.`,
      arguments: isNil(isLocal) ? "" : "&optional arg",
    });
  return [
    ...minorMode(mode, [doc, symbol(":global"), symbol(isNil(isLocal) ? "t" : "nil")]),
    ...switching("enable", "on"),
    ...switching("disable", "off"),
    ...fn(nonNilNameOf(alias) && `erc-${nameOf(alias)?.toLowerCase()}-mode`, { aliasOf: mode }),
  ];
});

const navigation = named((base) =>
  ["next", "prev"].flatMap((way) => fn(`${base}-${way}`, { kind: "Command", arguments: "&optional count" })),
);

const ibufferCommand = (prefix: string, parameters: string) =>
  named((name, [doc]) => fn(prefix + name, { kind: "Command", arguments: parameters, docstring: stringOf(doc) }));

const ibufferOperation = named((name, rest) =>
  fn(name.replace(/^(ibuffer-do-)?/, "ibuffer-do-"), { ...lambda(rest), kind: "Command" }),
);

/** Evil makes the parameters after the first `required` optional. */
const evilCommand = (required: number) =>
  named((name, [parameters, ...body]) => {
    const given = itemsOf(parameters).filter((each) => nameOf(each) !== "&optional");
    const own = given.length > required ? list(given.toSpliced(required, 0, symbol("&optional"))) : parameters;
    return fn(name, { ...lambda([own ?? NIL, ...body]), kind: "Command" });
  });

/** Whether the options of a hydra, or of one of its heads, say that it exits. */
function exits(options: Datum[]): boolean | undefined {
  const [color, exit] = [keywordValue(options, ":color"), keywordValue(options, ":exit")];
  return color ? /^(blue|teal)$/.test(nameOf(color) ?? "") : exit && !isNil(exit);
}

/** The docstring of a hydra is the hint that it shows. Heads that do the same share a command. */
const hydra = named((name, [options, ...rest]) => {
  const command = (suffix: string, docstring: string) =>
    fn(`${name}/${suffix}`, { kind: "Command", arguments: "", docstring });
  const heads = rest.map(itemsOf).flatMap(([key, action = NIL, ...own]) => {
    if (key?.type !== "string") return [];
    const callee = nameOf(action) ?? (action.type === "function" ? quotedNameOf(action) : undefined);
    const isLast = (exits(own) ?? exits(itemsOf(options))) && !/^(nil|body)$/.test(callee ?? "");
    const ending = isLast ? "-and-exit" : "";
    return { key: stringOf(key), callee, ending, effect: `${printDatum(action)} ${ending}` };
  });
  return [
    ...command("body", `Enter the hydra ${name}.`),
    ...[...Map.groupBy(heads, ({ effect }) => effect).values()].flatMap(([head]) =>
      head && head.callee !== "hydra-repeat"
        ? command((head.callee ?? `lambda-${head.key}`) + head.ending, `The head "${head.key}" of \`${name}/body'.`)
        : [],
    ),
  ];
});

export const APPLICATION_DEFINERS: DefinerTable = [
  ["evil-define-command", evilCommand(Infinity)],
  ["evil-define-operator", evilCommand(2)],
  ["evil-define-motion evil-define-text-object", evilCommand(0)],
  [
    "flycheck-def-option-var",
    ([name = NIL, value = NIL, , doc = NIL]) => valued({ kind: "User Option" })([name, value, doc]),
  ],
  ["defhydra", hydra],
  ["defvoo", valued({})],
  ["deffoo", named((name, rest) => fn(name, lambda(rest)))],
  ["ediff-defvar-local", valued({ isBufferLocal: true })],
  ["define-mode-local-override", named((name, [mode, ...rest]) => fn(`${name}-${nameOf(mode)}`, lambda(rest)))],
  ["easy-mmode-define-navigation", navigation],
  ["define-ibuffer-op", ibufferOperation],
  ["define-ibuffer-filter", ibufferCommand("ibuffer-filter-by-", "qualifier")],
  ["define-ibuffer-sorter", ibufferCommand("ibuffer-do-sort-by-", "")],
  ["define-erc-module", ercModule],
  ["define-erc-response-handler", ercResponseHandler],
  ["defun-cvs-mode", cvsCommand],
  // CC Mode makes a buffer-local variable of each, with the docstring of the language constant of that name.
  ["c-lang-defvar", named((name, [, doc]) => variable(name, { docstring: stringOf(doc), isBufferLocal: true }))],
  [
    "c-lang-defconst",
    named((name, [doc]) =>
      variable(stringOf(doc) && name, { kind: undefined, docstring: stringOf(doc), secondary: true }),
    ),
  ],
  [
    "defcustom-c-stylevar",
    named((name, [, doc]) =>
      variable(name, {
        kind: "User Option",
        docstring: paragraphs(
          stringOf(doc),
          "With the value `set-from-style', the style in `c-default-style' decides.",
        ),
        defaultValue: "'set-from-style",
      }),
    ),
  ],
];
