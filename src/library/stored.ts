/**
 * A library as a build stores it: JSON, with a row for each definition. Emacs has some 77,000 of them, and every worker
 * of every build loads them. The library that comes back also holds on to no source text, of which its strings were slices.
 */

import type { Loading } from "./loading.ts";
import type { Library, LibraryDefinition, LibraryFile } from "./model.ts";

export interface StoredLibrary extends Pick<Library, "packageName" | "release"> {
  files: Uint8Array[];
  keymaps: Uint8Array;
}

type DefinitionRow = [
  name: string,
  kind: LibraryDefinition["kind"],
  namespace: LibraryDefinition["namespace"],
  parameters: string,
  summary: string,
  id: string,
  line: number | null,
  usedBy: number,
  docstring: string,
  /** An index into its file's `loadings`. */
  loading: number,
  /** What most definitions lack. */
  rest: Partial<LibraryDefinition>,
];

interface StoredFile extends Omit<LibraryFile, "definitions"> {
  loadings: Loading[];
  rows: DefinitionRow[];
}

const toJson = (data: unknown) => Buffer.from(JSON.stringify(data));
const fromJson = (bytes: Uint8Array) => JSON.parse(new TextDecoder().decode(bytes));
const unlessEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);
const NONE: never[] = [];

function storeFile({ definitions, ...file }: LibraryFile): StoredFile {
  const loadings: Loading[] = [];
  const indexOf = (loading: Loading) => {
    const index = loadings.findIndex(({ how, feature }) => how === loading.how && feature === loading.feature);
    return index < 0 ? loadings.push(loading) - 1 : index;
  };
  const rows = definitions.map((one): DefinitionRow => {
    const { name, kind, namespace, summary, id, line = null, usedBy, docstring } = one;
    const rest = {
      aliasOf: one.aliasOf,
      obsolete: one.obsolete,
      typeId: one.typeId,
      aliases: unlessEmpty(one.aliases),
      defaultValue: one.defaultValue,
      isBufferLocal: one.isBufferLocal || undefined,
      recordType: one.recordType,
      methods: unlessEmpty(one.methods),
    };
    return [name, kind, namespace, one.arguments, summary, id, line, usedBy, docstring, indexOf(one.loading), rest];
  });
  return { ...file, loadings, rows };
}

function restoreFile({ loadings, rows, ...file }: StoredFile): LibraryFile {
  const definitions = rows.map(
    ([name, kind, namespace, parameters, summary, id, line, usedBy, docstring, loading, rest]): LibraryDefinition => ({
      name,
      kind,
      namespace,
      arguments: parameters,
      summary,
      page: file.page,
      id,
      line: line ?? undefined,
      loading: loadings[loading] as Loading,
      aliasOf: rest.aliasOf,
      obsolete: rest.obsolete,
      usedBy,
      typeId: rest.typeId,
      docstring,
      aliases: rest.aliases ?? NONE,
      defaultValue: rest.defaultValue,
      isBufferLocal: rest.isBufferLocal ?? false,
      recordType: rest.recordType,
      methods: rest.methods ?? NONE,
    }),
  );
  return { ...file, definitions };
}

export function storeLibrary({ packageName, release, files, keymaps }: Library): StoredLibrary {
  return {
    packageName,
    release,
    files: files.map((file) => toJson(storeFile(file))),
    keymaps: toJson([...keymaps].map(([name, keys]) => [name, [...keys]])),
  };
}

export function restoreLibrary({ files, keymaps, ...library }: StoredLibrary): Library {
  const entries: [string, [string, string][]][] = fromJson(keymaps);
  return {
    ...library,
    files: files.map((bytes) => restoreFile(fromJson(bytes))),
    keymaps: new Map(entries.map(([name, keys]) => [name, new Map(keys)])),
  };
}
