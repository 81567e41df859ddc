import { existsSync, type FSWatcher, realpathSync, statSync, watch } from "node:fs";
import path from "node:path";
import { type SourceStates, stateOf } from "../outputs/task.ts";

/** An editor saves in several steps, which follow each other more closely than this. */
const SETTLE_MILLISECONDS = 30;

/** The folders in which a change can alter what is at `file`. The file, or even its folder, may not exist yet. */
function foldersAround(file: string): string[] {
  let folder = path.dirname(file);
  while (!existsSync(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  try {
    const real = realpathSync(file);
    return [folder, statSync(real).isDirectory() ? real : path.dirname(real)];
  } catch {
    return [folder];
  }
}

/** Calls `onChange` when a source file's content changes. It watches folders, since editors save by replacing a file. */
export class SourceWatcher {
  readonly #onChange: () => void;
  readonly #onError: (error: Error) => void;
  #sources: SourceStates = new Map();
  #watchers: FSWatcher[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void, onError: (error: Error) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
  }

  /** Watches `sources` in place of the earlier ones. One of them may have changed already. */
  follow(sources: SourceStates): void {
    this.#sources = new Map(sources);
    this.#checkSoon();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #checkSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), SETTLE_MILLISECONDS);
  }

  #check(): void {
    // A folder may have been made or replaced, so they are all watched afresh.
    this.close();
    for (const folder of new Set(this.#sources.keys().flatMap(foldersAround))) {
      try {
        this.#watchers.push(watch(folder, () => this.#checkSoon()).on("error", () => this.#checkSoon()));
      } catch (error) {
        this.#onError(error as Error);
      }
    }
    const before = this.#sources;
    this.#sources = new Map(before.keys().map((file) => [file, stateOf(file)]));
    if (before.entries().some(([file, state]) => this.#sources.get(file) !== state)) this.#onChange();
  }
}
