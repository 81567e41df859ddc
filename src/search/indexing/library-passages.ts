import { METHODS_ID } from "../../html/library/members.ts";
import { isPublic } from "../../library/definitions.ts";
import { Directives } from "../../library/docstring/directives.ts";
import type { Library, LibraryDefinition, LibraryFile, LibraryMethod } from "../../library/model.ts";
import type { RecordType } from "../../lisp/definers/defined-name.ts";
import type { SearchPassage } from "./passages.ts";

const QUOTED_NAME = /[`‘]([^\s`‘'’]+)['’]/g;

function passageOf(anchor: string, title: string, source: Directives): SearchPassage {
  const text = source.expand(source.text.replace(QUOTED_NAME, "$1"));
  const lines = text.split("\n").flatMap((line) => line.trim() || []);
  return { anchor, title, definitions: [], prose: lines, examples: [], lines };
}

/** A slot that a class inherits is found with the ancestor, unless that is private. */
const textOfSlots = ({ slots }: RecordType) =>
  slots.flatMap(({ name, docstring, inheritedFrom }) =>
    inheritedFrom && isPublic(inheritedFrom) ? [] : [name, docstring],
  );

const docstringsOf = (methods: LibraryMethod[]) => methods.map(({ docstring }) => docstring);

/** The text of a library's page: its Commentary, and then each docstring, with those of its slots and methods. */
export function passagesOfFile(
  { name, summary, commentary, definitions, foreignMethods }: LibraryFile,
  { keymaps }: Library,
): SearchPassage[] {
  const documented = (anchor: string, title: string, texts: string[]) =>
    passageOf(anchor, title, new Directives([...new Set(texts)].join("\n"), keymaps));
  const passagesOf = ({ id, typeId, recordType, docstring, methods, ...one }: LibraryDefinition) => {
    const slots = recordType ? textOfSlots(recordType) : [];
    const texts = [docstring, ...(typeId === id ? slots : []), ...docstringsOf(methods)];
    const own = documented(id, `${one.name} ${one.arguments}`.trim(), texts);
    if (!recordType || !typeId || typeId === id) return [own];
    return [documented(typeId, recordType.name, [recordType.docstring, ...slots]), own];
  };
  const foreign = foreignMethods.flatMap(({ generic, docstring }) => [generic, docstring]);
  return [
    passageOf("", name, new Directives(`${summary}\n${commentary}`, undefined)),
    ...definitions.flatMap(passagesOf),
    ...(foreign.length > 0 ? [documented(METHODS_ID, "Methods for other libraries", foreign)] : []),
  ];
}
