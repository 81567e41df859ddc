/** Structures and classes, with their constructors, predicates and accessors. */

import {
  type Datum,
  headOf,
  isNil,
  itemsOf,
  keywordValue,
  nameOf,
  nonNilNameOf,
  propertyValue,
  stringOf,
} from "../datum.ts";
import { foldedText } from "../folding.ts";
import { parametersOf } from "../parameters.ts";
import { printDatum } from "../printer.ts";
import {
  type DefinedName,
  type DefinerTable,
  fn,
  MOST_NAMES_WITH_ONE_DOCSTRING,
  named,
  paragraphs,
  type RecordType,
  type Slot,
} from "./defined-name.ts";
import { documented } from "./functions.ts";

const slotsIn = (slots: Datum[]) =>
  slots.flatMap((slot) => {
    const name = nonNilNameOf(itemsOf(slot)[0] ?? slot);
    return name ? [{ name, options: itemsOf(slot).slice(1) }] : [];
  });

const namesOf = (data: (Datum | undefined)[]) => data.flatMap((datum) => nonNilNameOf(datum) ?? []);

const LONGEST_SHOWN_FORM = 160;

function shortTextOf(form: Datum | undefined): string | undefined {
  const text = form && printDatum(form);
  return text && text.length > LONGEST_SHOWN_FORM ? "…" : text;
}

function slotOf(name: string, initial: Datum | undefined, properties: Datum[], accessors: string[]): Slot {
  return {
    name,
    docstring: foldedText(propertyValue(properties, ":documentation")) ?? "",
    defaultValue: shortTextOf(initial),
    type: shortTextOf(propertyValue(properties, ":type")),
    initarg: nonNilNameOf(propertyValue(properties, ":initarg")),
    accessors,
    isReadOnly: !isNil(propertyValue(properties, ":read-only")),
    isShared: nameOf(propertyValue(properties, ":allocation")) === ":class",
  };
}

function structure([head, ...body]: Datum[]): DefinedName[] {
  const [first, ...options] = head?.type === "list" ? head.items : [head];
  const name = nonNilNameOf(first);
  if (!name) return [];
  const given = (keyword: string) => options.filter((option) => headOf(option) === keyword).map(itemsOf);
  const chosen = (keyword: string, standard: string | undefined) => {
    const values = given(keyword).filter((option) => option.length === 2);
    return values.length === 0 ? standard : nonNilNameOf(values.at(-1)?.[1]);
  };
  const concName = given(":conc-name")[0];
  const prefix = concName ? (nonNilNameOf(concName[1]) ?? stringOf(concName[1]) ?? "") : `${name}-`;
  const parent = given(":include")[0]?.[1];
  const slots = slotsIn(body).map(({ name, options: [initial, ...properties] }) =>
    slotOf(name, isNil(initial) ? undefined : initial, properties, [prefix + name]),
  );
  const docstring = stringOf(body[0]) ?? "";
  const recordType: RecordType = { kind: "Structure", name, docstring, parents: namesOf([parent]), slots };
  // A list or a vector that does not hold its type's name cannot be recognized.
  const isRecognizable =
    given(":type").length === 0 || options.some((option) => (nameOf(option) ?? headOf(option)) === ":named");
  const making = `Make a \`${name}' structure.`;

  const accessor = (slot: Slot) => {
    const purpose = `Return the ${slot.name} slot of CL-X, a \`${name}' structure.
${slot.isReadOnly ? "The slot is read-only." : "Use `setf' to change it."}`;
    return fn(prefix + slot.name, { arguments: "cl-x", docstring: paragraphs(purpose, slot.docstring) });
  };
  return [
    ...fn(chosen(":constructor", `make-${name}`), {
      arguments: slots.length === 0 ? "" : ["&key", ...slots.map((slot) => slot.name.toLowerCase())].join(" "),
      docstring: making,
    }),
    // A constructor with an argument list adds to the standard one.
    ...given(":constructor")
      .slice(0, MOST_NAMES_WITH_ONE_DOCSTRING)
      .flatMap(([, maker, parameters, doc]) =>
        fn(parameters && nonNilNameOf(maker), {
          arguments: parametersOf(parameters),
          ...documented(stringOf(doc) ?? making),
        }),
      ),
    ...fn(chosen(":copier", `copy-${name}`), {
      aliasOf: "copy-sequence",
      isImplied: true,
      arguments: "arg",
      docstring: `Return a shallow copy of ARG, a \`${name}' structure.`,
    }),
    ...fn(chosen(":predicate", isRecognizable ? `${name}-p` : undefined), {
      arguments: "cl-x",
      docstring: `Return t if CL-X is a \`${name}' structure.`,
    }),
    ...slots.flatMap(accessor),
  ].map((defined) => ({ ...defined, recordType }));
}

function eieioClass(name: string, [parents, slotForms, ...options]: Datum[]): DefinedName[] {
  const slots: Slot[] = [];
  const accessors: DefinedName[] = [];
  for (const { name: slotName, options: properties } of slotsIn(itemsOf(slotForms))) {
    const [accessor, reader, writer] = [":accessor", ":reader", ":writer"].map((key) => propertyValue(properties, key));
    const slot = slotOf(
      slotName,
      propertyValue(properties, ":initform"),
      properties,
      namesOf([accessor, reader, writer]),
    );
    const define = (defined: Datum | undefined, parameters: string, action: string) =>
      fn(nonNilNameOf(defined), {
        arguments: parameters,
        docstring: paragraphs(`${action} the ${slotName} slot of THIS, a \`${name}' object.`, slot.docstring),
        ignoresCookie: true,
        isImplied: true,
      });
    slots.push(slot);
    accessors.push(
      ...define(accessor, "this", "Return"),
      ...define(reader, "this", "Return"),
      ...define(writer, "this value", "Store VALUE in"),
    );
  }
  const docstring = stringOf(options[0]) ?? stringOf(keywordValue(options, ":documentation")) ?? "";
  const recordType: RecordType = { kind: "Class", name, docstring, parents: namesOf(itemsOf(parents)), slots };
  const oldPredicate = (word: string, docstring: string, type: string) =>
    fn(`${name}-${word}-p`, {
      arguments: "obj",
      docstring,
      ignoresCookie: true,
      isImplied: true,
      obsolete: { since: "25.1", advice: `use (cl-typep OBJ \\='${type}) instead` },
    });
  const purpose = isNil(keywordValue(options, ":abstract"))
    ? `Make an object of the class \`${name}'.`
    : `The class \`${name}' is abstract: only its subclasses have objects.`;
  return [
    ...fn(name, { arguments: "&rest slots", docstring: paragraphs(purpose, docstring) }),
    ...fn(`${name}-p`, {
      arguments: "obj",
      docstring: `Return t if the class of OBJ is \`${name}' itself, and not a subclass.`,
      ignoresCookie: true,
      isImplied: true,
    }),
    ...oldPredicate("child", `Return t if OBJ is a \`${name}' object, or one of a subclass.`, name),
    ...oldPredicate("list", `Return t if OBJ is a list of \`${name}' objects.`, `(list-of ${name})`),
    ...accessors,
  ].map((defined) => ({ ...defined, recordType }));
}

function openClosure([head, ...body]: Datum[]): DefinedName[] {
  const [first, ...options] = head?.type === "list" ? head.items : [head];
  const name = nonNilNameOf(first);
  if (!name) return [];
  // Its accessors are private.
  return options.flatMap((option) => {
    const [, defined, parameters] = itemsOf(option);
    if (headOf(option) === ":predicate") {
      return fn(nonNilNameOf(defined), { arguments: "oclosure", docstring: `Return t if OCLOSURE is a \`${name}'.` });
    }
    const slots = parametersOf(parameters) ?? ["&key", ...slotsIn(body).map((slot) => slot.name)].join(" ");
    return fn(headOf(option) === ":copier" ? nonNilNameOf(defined) : undefined, {
      arguments: `obj ${slots}`,
      docstring: `Return a copy of OBJ, a \`${name}', with new values in some slots.`,
    });
  });
}

export const RECORD_DEFINERS: DefinerTable = [
  ["defstruct cl-defstruct", structure],
  ["defclass", named(eieioClass)],
  ["oclosure-define", openClosure],
];
