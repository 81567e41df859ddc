/** `docSet.dsidx`, the SQLite database in which Dash and Zeal search. */

import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Row } from "./search-index.ts";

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

export function databaseOf(rows: Row[]): Buffer {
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
      for (const row of rows) insert.run(row.name, row.type, row.path);
      database.exec("COMMIT");
    } finally {
      database.close();
    }
    return readFileSync(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
