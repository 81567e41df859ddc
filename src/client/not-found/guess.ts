import { EXAMPLES_FOLDER } from "../../examples/model.ts";
import { LIBRARY_FOLDER } from "../../library/model.ts";
import type { Addresses } from "../../outputs/files/addresses.ts";
import { suggest } from "../../suggest.ts";

export interface Guess {
  /** From the site's root. */
  paths: string[];
  /** Whether the first path is beyond doubt what was meant. */
  certain: boolean;
  /** What to search for instead. */
  words: string;
}

const ROOT_PAGES = ["index.html", "search.html", "offline.html"];
const MOST_SUGGESTIONS = 6;

/** A file's name as words: `Checksum_002fHash.html` is "Checksum/Hash". */
export function wordsOf(file: string): string {
  return file
    .replace(/_?\.html?$/i, "")
    .replaceAll("-", " ")
    .replace(/_(00[0-9a-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** What all the spellings of one name share. */
const keyOf = (file: string) =>
  wordsOf(file)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** The manual that a path's folders name. DevDocs writes a version after a tilde, and gnu.org has more folders. */
function manualOf(folders: string[], ids: string[]): string | undefined {
  const [name = "", version] = (folders.at(-1) ?? "").toLowerCase().split("~");
  const major = Number.parseInt(version ?? folders.at(-2) ?? "", 10);
  return [`${major}/${name}`, name].find((id) => ids.includes(id)) ?? suggest(name, ids);
}

/** For a path below `library/` or `examples/`. A file may be named as it is in the source: `emacs-lisp/subr-x.el`. */
function guessInFolder(folder: string, within: string[], pages: string[]): Guess {
  const bare = (file: string) => file.replace(/\.(?:html?|elc?(?:\.gz)?)$/i, "").toLowerCase();
  const baseKeyOf = (file: string) => keyOf(bare(file).replace(/.*\//, ""));
  const asked = bare(within.join("/"));
  const key = baseKeyOf(asked);
  const words = asked.replace(/.*\//, "");
  const result = (files: string[], certain: boolean) => ({
    paths: files.map((file) => `${folder}/${file}`),
    certain,
    words,
  });
  if (key === "" || key === "index") return result(["index.html"], true);
  const namesakes = pages.filter((page) => baseKeyOf(page) === key);
  const inFolder = namesakes.filter((page) => page.includes("/") && `/${asked}`.endsWith(`/${bare(page)}`));
  const exact = inFolder.length > 0 ? inFolder : namesakes.filter((page) => bare(page) === asked);
  const matches = exact.length > 0 ? exact : namesakes;
  if (matches.length > 0) return result(matches.slice(0, MOST_SUGGESTIONS), matches.length === 1);
  const near = suggest(key, pages.map(baseKeyOf));
  const similar = pages.filter((page) => baseKeyOf(page) === near || (key.length > 3 && baseKeyOf(page).includes(key)));
  return result(similar.slice(0, MOST_SUGGESTIONS), false);
}

/** Works out which page a missing `path`, from the site's root, was meant to name. */
export function guess(path: string, { manuals, moved, library, examples }: Addresses): Guess {
  const folders = path.split("/").filter(Boolean);
  if (library && folders[0]?.toLowerCase() === LIBRARY_FOLDER)
    return guessInFolder(LIBRARY_FOLDER, folders.slice(1), library);
  if (examples && /^examples?(?:\.html?)?$/i.test(folders[0] ?? "")) {
    return guessInFolder(EXAMPLES_FOLDER, folders.slice(1), examples);
  }
  const name = folders.pop() ?? "";
  const ids = manuals.map(([id]) => id);
  const key = keyOf(name);
  const words = wordsOf(name);
  const found = (paths: string[]): Guess => ({ paths, certain: paths.length === 1, words });

  const matchesIn = ([id, files]: Addresses["manuals"][number]) => {
    const matches = files.filter((file) => keyOf(file) === key || (key === "top" && file === "index.html"));
    // `Index.html` and `index.html` are two pages: the letter case tells which.
    const exact = matches.filter((file) => wordsOf(file) === words);
    return (exact.length > 0 ? exact : matches).map((file) => `${id}/${file}`);
  };

  const id = manualOf(folders, ids);
  const named = manuals.filter((manual) => manual[0] === id);
  const own = named.flatMap(matchesIn);
  if (own.length > 0) return found(own);
  const former = moved.find(([file]) => keyOf(file) === key);
  if (former && id === ids[0]) return found([former[1]]);
  if (!id) {
    const manual = manualOf([...folders, name.replace(/\.html?$/i, "")], ids);
    const page = ROOT_PAGES.find((file) => keyOf(file) === key);
    if (page && folders.length === 0) return found([page]);
    if (manual && keyOf(manual.replace(/.*\//, "")) === key.replace(/~.*/, "")) return found([`${manual}/index.html`]);
  }

  const current = manuals.filter(([other, , role]) => role !== "older-edition" || other === id);
  const elsewhere = current.flatMap(matchesIn);
  const similar = (named.length > 0 ? named : current).flatMap(([other, files]) => {
    const near = suggest(key, files.map(keyOf));
    const isLike = (file: string) => keyOf(file) === near || (key.length > 3 && keyOf(file).includes(key));
    return files.filter(isLike).map((file) => `${other}/${file}`);
  });
  return { paths: [...new Set([...elsewhere, ...similar])].slice(0, MOST_SUGGESTIONS), certain: false, words };
}
