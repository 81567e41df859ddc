/** The slots of a class or a structure, and the methods of a generic function. They follow its docstring. */

import type { Element } from "hast";
import type { Library, LibraryDefinition, LibraryFile, LibraryMethod } from "../../library/model.ts";
import type { RecordType, Slot } from "../../lisp/definers/defined-name.ts";
import type { MethodParameter } from "../../lisp/methods.ts";
import { oncePer } from "../../manual/once.ts";
import { atLine } from "../../sources/source-links.ts";
import { type Child, classed, element, joined } from "../hast.ts";
import { renderDocstring } from "./blocks.ts";
import { type LibraryPage, pathOfFile } from "./page.ts";

export const METHODS_ID = "file.methods";

/** A longer list starts folded. */
const MOST_UNFOLDED = 12;

/** Where a library's classes and structures are, and which inherit from each. */
const outlineOfTypes = oncePer(({ files }: Library) => {
  const places = new Map<string, { path: string; id: string }>();
  const children = new Map<string, string[]>();
  for (const definition of files.flatMap((file) => file.definitions)) {
    if (!definition.recordType || !definition.typeId) continue;
    const { name, parents } = definition.recordType;
    places.set(name, { path: pathOfFile(definition), id: definition.typeId });
    for (const parent of parents) {
      if (children.has(parent)) children.get(parent)?.push(name);
      else children.set(parent, [name]);
    }
  }
  return { places, children };
});

function renderList(title: string, members: Element[][], count = members.length): Element[] {
  if (members.length === 0) return [];
  const summary = element("summary", {}, members.length > MOST_UNFOLDED ? `${title} (${count})` : title);
  const properties = { className: ["members"], open: members.length <= MOST_UNFOLDED };
  return [element("details", properties, [summary, element("dl", {}, members.flat())])];
}

/** `remarks` follow the member's name, each a list of its parts. */
function renderMember(name: Element, remarks: Child[][], description: Element[]): Element[] {
  const spans = remarks.map((parts) => element("span", {}, parts));
  const small = element("small", {}, joined(spans, " · "));
  return [element("dt", {}, remarks.length > 0 ? [name, " ", small] : [name]), element("dd", {}, description)];
}

/** A type's name, which links to its class or structure if the library has it. */
function linkedType(name: string, content: Child, page: LibraryPage): Child {
  const place = outlineOfTypes(page.tools.library).places.get(name);
  if (!place) return content;
  return element("a", { href: `${place.path === page.path ? "" : page.href(place.path)}#${place.id}` }, [content]);
}

function renderSlot(slot: Slot, self: LibraryDefinition, page: LibraryPage): Element[] {
  const code = (text: string) => element("code", {}, text);
  const remarks: Child[][] = [];
  if (slot.initarg) remarks.push(["Initarg: ", code(slot.initarg)]);
  if (slot.type && slot.type !== "…") remarks.push(["Type: ", linkedType(slot.type, code(slot.type), page)]);
  if (slot.defaultValue && slot.defaultValue !== "…") remarks.push(["Default: ", code(slot.defaultValue)]);
  if (slot.isReadOnly) remarks.push(["Read-only"]);
  if (slot.inheritedFrom) remarks.push(["Inherited"]);
  if (slot.isShared) remarks.push(["Shared by the class"]);
  for (const accessor of slot.accessors) {
    const target = page.tools.symbols.findInLibrary(accessor, "function");
    if (target) remarks.push([page.name(accessor, target)]);
  }
  return renderMember(code(slot.name), remarks, renderDocstring(slot.docstring, "", page, self));
}

/** The slots of an ancestor that has an entry are only named, with a link to it. */
function renderSlots({ slots }: RecordType, self: LibraryDefinition, page: LibraryPage): Element[][] {
  const { places } = outlineOfTypes(page.tools.library);
  return [...Map.groupBy(slots, ({ inheritedFrom }) => inheritedFrom)].flatMap(([ancestor, group]) => {
    if (!ancestor || !places.has(ancestor)) return group.map((slot) => renderSlot(slot, self, page));
    const origin = element("small", {}, ["From ", linkedType(ancestor, page.name(ancestor), page)]);
    const names = group.map(({ name }) => page.name(name));
    return [[element("dt", {}, [origin]), element("dd", {}, [element("p", {}, joined(names, ", "))])]];
  });
}

/** Its parents, its children and its slots. */
export function renderRecordType(type: RecordType, self: LibraryDefinition, page: LibraryPage): Element[] {
  const relatives = (label: string, names: string[]) => {
    const links = names.map((name) => linkedType(name, page.name(name), page));
    return names.length > 0 ? [element("span", {}, [label, ...joined(links, ", ")])] : [];
  };
  const family = [
    ...relatives("Inherits from: ", type.parents),
    ...relatives("Inherited by: ", outlineOfTypes(page.tools.library).children.get(type.name) ?? []),
  ];
  return [
    ...(family.length > 0 ? [classed("p", "see-also", joined(family, " "))] : []),
    ...renderList("Slots", renderSlots(type, self, page), type.slots.length),
  ];
}

function renderParameter({ name, specializer }: MethodParameter, page: LibraryPage): Child[] {
  const variable = name.startsWith("&") ? name : element("var", {}, name);
  if (!specializer) return [" ", variable];
  return [" (", variable, " ", element("b", {}, [linkedType(specializer, specializer, page)]), ")"];
}

/** A link to its line, or else to its file's page. On that page, the file needs no name. */
function renderOrigin({ path, line }: LibraryMethod, page: LibraryPage): Child[][] {
  const file = page.tools.library.files.find((each) => each.path === path);
  const isHere = file && pathOfFile(file) === page.path;
  const label = isHere ? "Source" : path.replace(/.*\//, "");
  if (file?.sourceUrl) return [[element("a", { href: atLine(file.sourceUrl, line) }, label)]];
  if (isHere) return [];
  return [[file ? element("a", { href: page.href(pathOfFile(file)) }, label) : label]];
}

/** Where `self` has taken the method's docstring for its own, it is not said twice. */
function renderMethod(method: LibraryMethod, page: LibraryPage, self?: LibraryDefinition): Element[] {
  const { generic, isSetter, qualifiers, parameters, docstring, isDefault } = method;
  const name = self ? generic : page.linked(page.links.find(generic, "function"), generic);
  const signature = element("code", {}, [
    ...(qualifiers ? [element("b", {}, qualifiers), " "] : []),
    ...(isSetter ? ["((setf ", name, ")"] : ["(", name]),
    ...parameters.flatMap((parameter) => renderParameter(parameter, page)),
    ")",
  ]);
  const names = parameters.map((parameter) => parameter.name).join(" ");
  const remarks = [...(isDefault ? [["Default"]] : []), ...renderOrigin(method, page)];
  const description = renderDocstring(docstring === self?.docstring ? "" : docstring, names, page, self);
  return renderMember(signature, remarks, description);
}

export function renderMethods(definition: LibraryDefinition, page: LibraryPage): Element[] {
  // The generic function's own body, alone, would only repeat its signature.
  if (definition.methods.every(({ isDefault, isSetter }) => isDefault && !isSetter)) return [];
  return renderList(
    "Methods",
    definition.methods.map((method) => renderMethod(method, page, definition)),
  );
}

export function renderForeignMethods({ foreignMethods }: LibraryFile, page: LibraryPage): Element[] {
  if (foreignMethods.length === 0) return [];
  const methods = foreignMethods.flatMap((method) => renderMethod(method, page));
  const heading = element("h2", { id: METHODS_ID }, "Methods for other libraries");
  return [element("section", {}, [heading, classed("div", "members", [element("dl", {}, methods)])])];
}
