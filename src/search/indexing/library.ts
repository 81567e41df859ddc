/** Makes the library's tables, and chooses the names that the index holds. */

import { summaryOf as firstSentenceOf } from "../../library/docstring/summary.ts";
import { LIBRARY_FOLDER, type Library, type LibraryFile, type LibrarySymbol } from "../../library/model.ts";
import type { LibraryInfo, LibraryName } from "../model.ts";
import { type PackedRows, packRows, shorten, unpackRows } from "../storage/columns.ts";
import { LIBRARY_DETAILS, LIBRARY_NAMES, LIBRARY_SUMMARIES, usualLibraryAddress } from "../storage/tables.ts";
import { type StoredTable, storeTable } from "../storage/write.ts";
import { truncate } from "./passages.ts";
import { popularityLevel } from "./popularity.ts";

/** How many definitions the index holds. Each costs about 12 bytes, gzipped. */
const COMMON_NAMES = 2800;
/** In choosing them, a use of a name of the programmer's part counts as this many uses of an application's. */
const PROGRAMMERS_WEIGHT = 4;
/** An application's summary counts for questions if this many other files use the name. */
const MIN_USES_FOR_SUMMARY = 5;

/** A file, or one of its definitions. */
interface Item {
  row: LibraryName;
  summary: string;
  file: LibraryFile;
  symbol?: LibrarySymbol;
}

/** It does not depend on any manual. */
export interface LibraryTables {
  library: LibraryInfo;
  tables: StoredTable[];
  /** By position. */
  names: PackedRows;
  /** The positions of the definitions, the most used first. */
  byUse: number[];
}

function itemsOf(file: LibraryFile, start: number): Item[] {
  const { name, page, isForProgrammers } = file;
  // Sorted names share their beginnings, which are stored once.
  const symbols = file.definitions.toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  const items = symbols.map((symbol, at): Item => {
    const row = {
      position: start + 1 + at,
      name: symbol.name,
      kind: symbol.kind,
      address: shorten(symbol.id, usualLibraryAddress(symbol.kind, symbol.name)),
      popularity: popularityLevel(1 + symbol.usedBy),
      isObsolete: symbol.obsolete !== undefined,
      isForProgrammers,
    };
    return { row, summary: truncate(symbol.summary), file, symbol };
  });
  const popularity = items.reduce((most, { row }) => Math.max(most, row.popularity), 0);
  const kind = "Library";
  const address = shorten(page, usualLibraryAddress(kind, name));
  const row: LibraryName = { position: start, name, kind, address, popularity, isObsolete: false, isForProgrammers };
  return [{ row, summary: truncate(file.summary), file }, ...items];
}

const usesOf = ({ symbol, file }: Item) =>
  ((symbol?.usedBy ?? 0) + 0.5) * (file.isForProgrammers ? PROGRAMMERS_WEIGHT : 1);

/** The index holds all of a package, whose full text needs every name, and all of any small library. */
const isWhollyCommon = ({ isPackage, size }: LibraryInfo) => isPackage || size <= COMMON_NAMES;

/** The most used names that no manual defines, with their files. */
export function commonNamesOf({ library, names, byUse }: LibraryTables, defined: Set<string>): LibraryName[] {
  const rows = [...unpackRows(LIBRARY_NAMES.columns, names)];
  if (isWhollyCommon(library)) return rows;
  const candidates = byUse.values().map((position) => rows[position] as LibraryName);
  const chosen = new Set(candidates.filter(({ name }) => !defined.has(name)).take(COMMON_NAMES));
  const listed = rows.filter((row) => row.kind === "Library" || chosen.has(row));
  // A file stays if one of its definitions follows it.
  return listed.filter((row, at) => chosen.has(row) || chosen.has(listed[at + 1] as LibraryName));
}

/** The name to use instead, or else what short advice such as "use `a' or `b' instead" says to use. */
function replacementOf(obsolete: LibrarySymbol["obsolete"]): string {
  if (!obsolete) return "";
  const { use, advice = "" } = obsolete;
  return use ?? /^use (.{1,60}?)(?: instead)?\.?$/i.exec(firstSentenceOf(advice))?.[1] ?? "";
}

/** An alias would only repeat its target. What is autoloaded is an application's way in, for programs too. */
function answersQuestions({ symbol, file }: Item, isPackage: boolean): boolean {
  if (!symbol) return true;
  if (symbol.obsolete || symbol.aliasOf) return false;
  return (
    isPackage || file.isForProgrammers || symbol.usedBy >= MIN_USES_FOR_SUMMARY || symbol.loading.how === "autoloaded"
  );
}

export function storeLibrary(
  { files, packageName }: Library,
  sinceOf: (symbol: LibrarySymbol) => string | undefined,
): LibraryTables {
  const items: Item[] = [];
  for (const file of files) for (const item of itemsOf(file, items.length)) items.push(item);
  const isPackage = packageName !== undefined;
  const label = isPackage ? `${packageName} API` : "Library";
  const info = { id: LIBRARY_FOLDER, infoName: LIBRARY_FOLDER, label, language: "en" };
  const library = { info, isPackage, size: items.length };

  const names = items.map(({ row }) => row);
  const summaries = items
    .filter((item) => answersQuestions(item, isPackage))
    .map(({ row, summary }) => ({ position: row.position, summary }));
  const details = items.map(({ symbol, summary }) => ({
    arguments: symbol?.arguments ?? "",
    summary,
    since: (symbol && sinceOf(symbol)) ?? "",
    obsolete: symbol?.obsolete?.since ?? "",
    replacement: replacementOf(symbol?.obsolete),
  }));
  const tables = [
    storeTable(LIBRARY_NAMES, isWhollyCommon(library) ? [] : names),
    storeTable(LIBRARY_SUMMARIES, summaries),
    storeTable(LIBRARY_DETAILS, details),
  ];
  const byUse = items.filter(({ symbol }) => symbol).sort((a, b) => usesOf(b) - usesOf(a));
  return {
    library,
    tables,
    names: packRows(LIBRARY_NAMES.columns, names),
    byUse: byUse.map(({ row }) => row.position),
  };
}
