import {
  type Datum,
  formAmong,
  headOf,
  isKeyword,
  isNil,
  itemsOf,
  nameOf,
  quotedIn,
  quotedNameOf,
  stringOf,
} from "../datum.ts";
import { foldedText } from "../folding.ts";
import { methodParametersOf, parametersOf, splitUsage } from "../parameters.ts";
import {
  type DefinerTable,
  fn,
  MOST_NAMES_WITH_ONE_DOCSTRING,
  type NameDescription,
  named,
  quoteNamed,
  variable,
} from "./defined-name.ts";

const PREAMBLE = /^(declare|interactive|:documentation|cl-declare|:argument-precedence-order|:method)$/;

const PREFIX_COMMAND: NameDescription = {
  kind: "Command",
  arguments: "",
  docstring: "A prefix command: its definition is a keymap.",
};

/** The docstring and the parameters that a function's documentation gives. */
export function documented(text: string | undefined): NameDescription {
  if (text === undefined) return {};
  const { docstring, usage } = splitUsage(text);
  return usage === undefined ? { docstring } : { docstring, arguments: usage };
}

/** Describes a function from its parameter list and its body. */
export function lambda(parts: Datum[], textOf = parametersOf): NameDescription {
  const [parameters] = parts;
  const body = parts.slice(1);
  const end = body.findIndex((form) => form.type !== "string" && !PREAMBLE.test(headOf(form) ?? ""));
  const preamble = end < 0 ? body : body.slice(0, end);
  const text =
    stringOf(preamble.find(({ type }) => type === "string")) ?? foldedText(formAmong(preamble, ":documentation")[1]);
  const advertised = formAmong(formAmong(preamble, "declare"), "advertised-calling-convention")[1];
  const { docstring, arguments: usage } = documented(text);
  const lambdaList = parametersOf(parameters);
  return {
    kind: body.some((form) => headOf(form) === "interactive") ? "Command" : "Function",
    arguments: parametersOf(advertised) ?? usage ?? (textOf === parametersOf ? lambdaList : textOf(parameters)),
    lambdaList,
    docstring,
  };
}

/** Describes what `defalias` puts in a function cell. */
function functionValue(value: Datum | undefined): NameDescription {
  const aliasOf = quotedNameOf(value);
  if (aliasOf) return { aliasOf };
  const form = quotedIn(value) ?? value;
  const [, ...operands] = itemsOf(form);
  if (headOf(form) === "lambda") return lambda(operands);
  if (headOf(form) === "defun") return { aliasOf: nameOf(operands[0]) };
  if (headOf(form) === "symbol-function") return { aliasOf: quotedNameOf(operands[0]) };
  if (headOf(form) === "cons" && quotedNameOf(operands[0]) === "macro") {
    return { ...functionValue(operands[1]), kind: "Macro" };
  }
  const isKeyboardMacro = form?.type === "string" || (form?.type === "vector" && !form.opener);
  if (isKeyboardMacro) return { kind: "Command", arguments: "" };
  const isKeymap = /(map|menu)$/.test(nameOf(value) ?? headOf(value) ?? "");
  return isKeymap ? PREFIX_COMMAND : {};
}

/** Of a value that is chosen when the file loads, each possibility. */
function branchesOf(value: Datum | undefined): (Datum | undefined)[] {
  const [, ...operands] = itemsOf(value);
  const head = headOf(value) ?? "";
  let branches: (Datum | undefined)[] = [];
  if (head === "if") branches = [operands[1], operands.at(-1)];
  else if (head === "cond") branches = operands.map((clause) => itemsOf(clause).at(-1));
  else if (/^(progn|let\*?|eval-when-compile|with-no-warnings)$/.test(head)) branches = operands.slice(-1);
  return branches.length > 0 ? branches.flatMap(branchesOf) : [value];
}

const aliasDocumentedAt = (index: number) =>
  quoteNamed((name, rest) =>
    branchesOf(rest[0])
      .slice(0, MOST_NAMES_WITH_ONE_DOCSTRING)
      .flatMap((value) => fn(name, { ...functionValue(value), ...documented(foldedText(rest[index])) })),
  );

const method = named((name, rest) => {
  const start = rest.findIndex((datum) => datum.type === "list" || isNil(datum));
  const { docstring, kind } = lambda(rest.slice(start));
  return fn(name, { kind, docstring, arguments: methodParametersOf(rest[start]), secondary: true });
});

/** The docstring may follow keywords, and the command takes no arguments unless it has a body. */
const transient = named((name, rest) => {
  const docstring = stringOf(rest.find((datum, index) => datum.type === "string" && !isKeyword(rest[index - 1])));
  return fn(name, { kind: "Command", arguments: parametersOf(rest[0]), ...documented(docstring) });
});

export const FUNCTION_DEFINERS: DefinerTable = [
  [
    `defun defsubst defun* defsubst* cl-defun cl-defsubst define-inline iter-defun cl-iter-defun
     define-overloadable-function`,
    named((name, rest) => fn(name, lambda(rest))),
  ],
  ["defmacro defmacro* cl-defmacro", named((name, rest) => fn(name, { ...lambda(rest), kind: "Macro" }))],
  ["defgeneric cl-defgeneric", named((name, rest) => fn(name, lambda(rest, methodParametersOf)))],
  ["defmethod cl-defmethod", method],
  ["defalias fset define-function cl--defalias", aliasDocumentedAt(1)],
  ["define-obsolete-function-alias", aliasDocumentedAt(2)],
  [
    "define-skeleton",
    named((name, [doc]) => fn(name, { kind: "Command", arguments: "&optional str arg", docstring: stringOf(doc) })),
  ],
  [
    "define-modify-macro",
    named((name, [parameters, , doc]) =>
      fn(name, {
        kind: "Macro",
        arguments: `place ${parametersOf(parameters) ?? ""}`.trim(),
        docstring: stringOf(doc),
      }),
    ),
  ],
  ["transient-define-prefix transient-define-suffix transient-define-infix transient-define-argument", transient],
  [
    "define-prefix-command",
    quoteNamed((name, [map]) => [
      ...fn(name, PREFIX_COMMAND),
      ...variable(quotedNameOf(map) ?? name, {
        docstring: `The keys that follow the prefix command \`${name}'.`,
        isImplied: true,
      }),
    ]),
  ],
  [
    "easy-menu-define",
    named((name, [, doc]) => [
      ...fn(name, { kind: "Command", arguments: "event", docstring: foldedText(doc) }),
      ...variable(name, { docstring: foldedText(doc) }),
    ]),
  ],
];
