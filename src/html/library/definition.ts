/** A definition, in the markup of the manuals' own, so that it has their styles and previews. */

import type { Element } from "hast";
import { requireFormOf } from "../../library/loading.ts";
import type { LibraryDefinition, LibraryFile } from "../../library/model.ts";
import { atLine } from "../../sources/source-links.ts";
import { attachExamples } from "../examples/attach.ts";
import { markParameters } from "../handlers/definitions.ts";
import { type Child, classed, element, joined, text } from "../hast.ts";
import { renderDocstring } from "./blocks.ts";
import { renderMethods, renderRecordType } from "./members.ts";
import type { LibraryPage } from "./page.ts";

function renderSignature({ name, id, namespace, arguments: parameters }: LibraryDefinition): Element {
  const link = element("a", { className: ["name"], href: `#${id}` }, name);
  if (namespace !== "function") return classed("code", "signature", [link]);
  const list = parameters ? [" ", classed("span", "arguments", markParameters([text(parameters)]))] : [];
  return classed("code", "signature", ["(", link, ...list, ")"]);
}

/** Another definition of the library. It links there even if a manual has it, since this is a fact of the source. */
function renderRelative(name: string, { namespace }: LibraryDefinition, page: LibraryPage): Child {
  return page.name(name, page.tools.symbols.findInLibrary(name, namespace) ?? page.links.find(name, namespace));
}

function renderObsolescence(definition: LibraryDefinition, page: LibraryPage): Child[] {
  if (!definition.obsolete) return [];
  const { since, use, advice } = definition.obsolete;
  const content: Child[] = [since ? `Obsolete since ${since}` : "Obsolete"];
  if (advice) {
    const blocks = renderDocstring(advice.replace(/\s+/g, " "), "", page, definition);
    content.push("; ", ...blocks.flatMap((block) => (block.tagName === "p" ? block.children : [])));
  } else if (use) {
    const otherwise = definition.namespace === "function" ? "variable" : "function";
    content.push(
      "; use ",
      page.name(use, page.links.find(use, definition.namespace) ?? page.links.find(use, otherwise)),
    );
  }
  return [classed("span", "obsolete", content)];
}

function renderNotes(definition: LibraryDefinition, page: LibraryPage): Child[] {
  const { loading, defaultValue, isBufferLocal, kind } = definition;
  const form = requireFormOf(loading);
  const notes: Child[] = form ? [classed("code", "require", form)] : [];
  if (defaultValue !== undefined)
    notes.push(
      element("span", {}, [kind === "Constant" ? "Value: " : "Default: ", classed("code", "value", defaultValue)]),
    );
  const keys = kind === "Command" ? page.tools.library.keymaps.get("global-map")?.get(definition.name) : undefined;
  if (keys) notes.push(element("span", {}, ["Global key: ", element("kbd", {}, keys)]));
  if (isBufferLocal) notes.push(element("span", {}, "Buffer-local when set"));
  return [...notes, ...renderObsolescence(definition, page)];
}

function renderAutoloading({ loading }: LibraryDefinition, since: string | undefined): Child[] {
  return loading.how === "autoloaded" ? [element("span", {}, since ? `Autoloaded since ${since}` : "Autoloaded")] : [];
}

function renderSourceLink({ line }: LibraryDefinition, { sourceUrl }: LibraryFile): Child[] {
  return sourceUrl ? [element("a", { href: atLine(sourceUrl, line) }, "Source")] : [];
}

/** What follows the docstring: its other names, and where a manual describes it. */
function renderSeeAlso(definition: LibraryDefinition, page: LibraryPage): Child[] {
  const { name, namespace, aliases } = definition;
  const parts: Child[] = [];
  const target = namespace === "face" ? undefined : page.tools.symbols.findInManuals(name, namespace);
  if (target?.manual) {
    const { manual, path, id, definition: inManual } = target;
    const link = element("a", { href: `${page.href(path)}#${id}` }, inManual.node?.title ?? name);
    const book = manual.role === "reference" ? ["the manual"] : [element("cite", {}, manual.title)];
    parts.push(element("span", {}, ["In ", ...book, ": ", link]));
  }
  if (aliases.length > 0) {
    const names = aliases.map((alias) => {
      const link = renderRelative(alias, definition, page);
      const isObsolete = page.tools.symbols.findInLibrary(alias, namespace)?.definition.obsolete;
      return isObsolete ? element("span", {}, [link, " (obsolete)"]) : link;
    });
    parts.push(element("span", {}, [aliases.length > 1 ? "Aliases: " : "Alias: ", ...joined(names, ", ")]));
  }
  return parts.length > 0 ? [element("p", { className: ["see-also"], dataAdded: "" }, joined(parts, " "))] : [];
}

function renderDescription(definition: LibraryDefinition, page: LibraryPage): Child[] {
  const { docstring, aliasOf, namespace, arguments: parameters } = definition;
  const content: Child[] = renderDocstring(docstring, parameters, page, definition);
  if (!aliasOf) return content.length > 0 ? content : [classed("p", "undocumented", "Not documented.")];
  const alias = ["An alias of ", renderRelative(aliasOf, definition, page), "."];
  if (content.length > 0) return [...content, element("p", {}, alias)];
  const summary = page.tools.symbols.findInLibrary(aliasOf, namespace)?.definition.summary;
  return [element("p", {}, summary ? [...alias, ` ${summary}`] : alias)];
}

/** From this, a long page guesses the height of what it has not laid out. A long definition is always laid out. */
function sizeClassOf({ docstring, methods, id, typeId }: LibraryDefinition, hasExamples: boolean): string[] {
  const lines = docstring.split("\n").length;
  if (lines > 12 || hasExamples || methods.length > 1 || typeId === id) return ["long"];
  return lines > 2 ? ["medium"] : [];
}

/** The entry of the type whose functions start with `first`. A class needs none where that is its constructor. */
export function renderType(first: LibraryDefinition, file: LibraryFile, page: LibraryPage): Element[] {
  const { recordType: type, typeId: id } = first;
  if (!type || !id || id === first.id) return [];
  const source = renderSourceLink(first, file);
  const head = [
    classed("span", "kind", type.kind),
    classed("code", "signature", [element("a", { className: ["name"], href: `#${id}` }, type.name)]),
    ...(source.length > 0 ? [element("span", { className: ["facts"], dataAdded: "" }, source)] : []),
  ];
  const self = { ...first, name: type.name, id };
  const description = [...renderDocstring(type.docstring, "", page, self), ...renderRecordType(type, self, page)];
  const parts = [element("dt", { id }, joined(head, " ")), element("dd", {}, description)];
  return [element("dl", { className: ["definition", "other", "long"] }, parts)];
}

export function renderDefinition(definition: LibraryDefinition, file: LibraryFile, page: LibraryPage): Element {
  const { kind, id, namespace, recordType } = definition;
  const annotation = page.tools.annotate?.(definition, page);
  const facts = [
    ...(annotation?.facts ?? []),
    ...renderAutoloading(definition, annotation?.autoloadedSince),
    ...renderSourceLink(definition, file),
  ];
  const notes = [...renderNotes(definition, page), ...(annotation?.notes ?? [])];
  const head: Child[] = [classed("span", "kind", kind), renderSignature(definition)];
  if (facts.length > 0 || annotation)
    head.push(element("span", { className: ["facts"], dataAdded: "", ...annotation?.data }, joined(facts, " ")));
  if (notes.length > 0) head.push(element("span", { className: ["notes"], dataAdded: "" }, joined(notes, " ")));
  const term = element("dt", { id }, joined(head, " "));
  const description = element("dd", {}, [
    ...renderDescription(definition, page),
    ...renderSeeAlso(definition, page),
    ...(recordType && definition.typeId === id ? renderRecordType(recordType, definition, page) : []),
    ...renderMethods(definition, page),
  ]);
  const examples = page.tools.renderLessons?.([definition], page.path);
  attachExamples(examples, [term], description.children);
  const className = ["definition", namespace === "face" ? "other" : namespace];
  return element("dl", { className: [...className, ...sizeClassOf(definition, examples !== undefined)] }, [
    term,
    description,
  ]);
}
