/**
 * `docSet.dsidx`, the SQLite database in which Dash and Zeal search.
 *
 * Zeal shows only a row's name and the icon of its type, and ranks short names first. So the best place for a name has
 * it bare, and each of the others says where it is: `car`, then `car (data.c)`.
 */

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { type DashEntry, SOURCES } from "./entries.ts";

interface IndexRow {
  name: string;
  type: string;
  /** From `Documents/`, with a fragment. */
  path: string;
}

export interface PlacedEntry {
  entry: DashEntry;
  page: string;
  /** "" for the top of the page. */
  id: string;
}

/** An index entry is left out once its name has this many rows. The manual's own index still has it. */
const MOST_ROWS = 4;

/** A function and a variable of one name differ by their icons, as do a section and a definition. */
function areConfusable(entry: DashEntry, earlier: DashEntry): boolean {
  if (entry.source === "index") return true;
  if (entry.name !== earlier.name) return false;
  return entry.type === earlier.type || entry.namespace === earlier.namespace;
}

function isRedundant({ entry, page }: PlacedEntry, namesakes: PlacedEntry[]): boolean {
  if (entry.isBoilerplate) return namesakes.length > 0;
  const beside = namesakes.filter((other) => other.page === page).map((other) => other.entry);
  if (entry.source !== "index")
    return beside.some(
      ({ name, type, qualifier }) => name === entry.name && type === entry.type && qualifier === entry.qualifier,
    );
  return namesakes.length >= MOST_ROWS || beside.length > 0;
}

function rowsOf(placed: PlacedEntry[]): IndexRow[] {
  const bySource = Map.groupBy(placed, ({ entry }) => entry.source);
  const listed = new Map<string, PlacedEntry[]>();
  const rows: IndexRow[] = [];
  for (const each of SOURCES.flatMap((source) => bySource.get(source) ?? [])) {
    const { entry, page, id } = each;
    // Keys that differ in case are different keys.
    const key = entry.type === "Shortcut" ? entry.name : entry.name.toLowerCase();
    const namesakes = listed.get(key) ?? [];
    if (entry.name.trim() === "" || isRedundant(each, namesakes)) continue;
    const isQualified = namesakes.some((earlier) => areConfusable(entry, earlier.entry));
    rows.push({
      name: isQualified ? `${entry.name} (${entry.qualifier})` : entry.name,
      type: entry.type,
      path: id ? `${page}#${id}` : page,
    });
    namesakes.push(each);
    listed.set(key, namesakes);
  }
  return rows;
}

/** In early releases of Node 24, loading the module warns that it is experimental. */
function loadSqlite() {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule("node:sqlite");
  } finally {
    process.emitWarning = emitWarning;
  }
}

export function searchIndexOf(placed: PlacedEntry[]): Buffer {
  const { DatabaseSync } = loadSqlite();
  const folder = mkdtempSync(path.join(tmpdir(), "lispref-docset-"));
  try {
    const file = path.join(folder, "index");
    const database = new DatabaseSync(file);
    try {
      database.exec(`
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        BEGIN;
        CREATE TABLE searchIndex(id INTEGER PRIMARY KEY, name TEXT, type TEXT, path TEXT);
      `);
      const insert = database.prepare("INSERT INTO searchIndex(name, type, path) VALUES (?, ?, ?)");
      for (const row of rowsOf(placed)) insert.run(row.name, row.type, row.path);
      database.exec("COMMIT");
    } finally {
      database.close();
    }
    return readFileSync(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
