/**
 * Notices that the browser has deleted the copy. A note in localStorage says what was saved, and a mark in the database
 * says that it is the same database. A note without the mark means that the reader did not remove the copy.
 */

import { database, nameOf } from "./database.ts";

const FORMAT = 1;
/** In the offline page's address, it saves the lost parts again at once. */
export const SAVE_AGAIN = "#save-again";

/** The folders that were saved when the note was last written. */
function readNote(root: URL): string[] {
  try {
    const { format, folders } = JSON.parse(localStorage.getItem(nameOf(root)) ?? "{}");
    return format === FORMAT && Array.isArray(folders) ? folders.map(String) : [];
  } catch {
    return [];
  }
}

function writeNote(root: URL, folders: string[]): void {
  try {
    if (folders.length > 0) localStorage.setItem(nameOf(root), JSON.stringify({ format: FORMAT, folders }));
    else localStorage.removeItem(nameOf(root));
  } catch {
    // A loss then goes unnoticed, and the copy still works.
  }
}

export const forgetLoss = (root: URL) => writeNote(root, []);

/**
 * Brings the note up to date. If this database has never held a copy, it gives instead the folders that the note says
 * were saved, which may be none.
 */
export async function checkForLoss(root: URL): Promise<string[] | undefined> {
  const db = await database(root);
  const [choices, mark] = await Promise.all([db.getAll("choices"), db.get("builds", "used")]);
  if (choices.length === 0 && !mark) return readNote(root);
  try {
    if (!mark) await db.put("builds", "yes", "used");
    writeNote(
      root,
      choices.flatMap(({ folder, isSaved }) => (isSaved ? folder : [])),
    );
  } catch {
    // The disk is full. Without the mark, a note would make a removal look like a loss.
  }
  return undefined;
}
