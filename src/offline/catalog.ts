import { EXAMPLES_FOLDER } from "../examples/model.ts";
import { LIBRARY_FOLDER, type Library } from "../library/model.ts";
import { isOlderEdition, type Role } from "../sources/entry.ts";
import { hashOf } from "./files.ts";
import {
  BASE,
  bytesOf,
  CATALOG_PATH,
  type FileList,
  FORMAT,
  type HashedFile,
  isBuildSpecific,
  isSearchChunk,
  LISTS_FOLDER,
  type OfflineCatalog,
  type Pack,
  type Part,
  packsOf,
  partOf,
} from "./format.ts";
import { divideIntoPacks } from "./packs.ts";

export interface SavableManual {
  id: string;
  label: string;
  version?: string | undefined;
  role: Role;
}

export interface SavableLibrary extends Pick<Library, "packageName" | "release"> {
  /** The pages of Emacs's applications, from the site's root. */
  applicationPages: string[];
}

export function savableLibrary({ packageName, release, files }: Library): SavableLibrary {
  const applications = files.filter(({ isForProgrammers }) => packageName === undefined && !isForProgrammers);
  return { packageName, release, applicationPages: applications.map(({ page }) => `${LIBRARY_FOLDER}/${page}`) };
}

const APPLICATIONS = `${LIBRARY_FOLDER}/applications`;

type PartOutline = Omit<Part, "bytes" | "list">;

/** What is saved unless the reader chooses otherwise: an author's own manuals, else the reference, else every manual. */
function defaultsOf(manuals: SavableManual[]): SavableManual[] {
  const withRole = (wanted: Role) => manuals.filter(({ role }) => role === wanted);
  const current = manuals.filter((manual) => !isOlderEdition(manual));
  return [withRole("own"), withRole("reference")].find((found) => found.length > 0) ?? current;
}

/** The manuals link to the programmer's part all the time, so it is saved by default. */
function libraryChoices({ packageName, release }: SavableLibrary): PartOutline[] {
  const library = { folder: LIBRARY_FOLDER, isOld: false, isDefault: true };
  if (packageName !== undefined) return [{ ...library, label: `${packageName} API`, note: release ?? "" }];
  return [
    { ...library, label: "Library", note: "For programmers" },
    {
      folder: APPLICATIONS,
      extends: LIBRARY_FOLDER,
      label: "The library’s applications",
      note: "Gnus, Org, Calc and the rest",
      isOld: false,
      isDefault: false,
    },
  ];
}

const EXAMPLES: PartOutline = {
  folder: EXAMPLES_FOLDER,
  label: "Examples",
  note: "By topic",
  isOld: false,
  isDefault: true,
};

function choicesOf(manuals: SavableManual[], library: SavableLibrary | undefined): PartOutline[] {
  const defaults = defaultsOf(manuals);
  const base = { folder: BASE, label: "Search", note: "Saved with any manual", isOld: false, isDefault: false };
  const ofManuals = manuals.flatMap((manual): PartOutline[] => {
    const { id, label, version = "" } = manual;
    const isOld = isOlderEdition(manual);
    if (isOld) return [{ folder: id, label: version || label, note: "", isOld, isDefault: false }];
    const history = { label: "Changes between editions", note: label, isOld, isDefault: false };
    return [
      { folder: id, label, note: version, isOld, isDefault: defaults.includes(manual) },
      { folder: `${id}/history`, ...history },
    ];
  });
  // A choice without files is dropped later. An author's own manual may have the examples' folder.
  const examples = manuals.some(({ id }) => id === EXAMPLES_FOLDER) ? [] : [EXAMPLES];
  // The library and the examples follow the first manual and its history.
  return [
    base,
    ...ofManuals.slice(0, 2),
    ...(library ? libraryChoices(library) : []),
    ...examples,
    ...ofManuals.slice(2),
  ];
}

const isShell = ([path]: HashedFile) => !path.includes("/") || (isBuildSpecific(path) && !isSearchChunk(path));

interface OfflineFiles {
  /** The catalog and the lists that it names, by path. */
  texts: Map<string, string>;
  /** The packs that the lists name, by their part's folder. */
  packs: Map<string, Pack[]>;
}

export function describeFiles(files: HashedFile[], manuals: SavableManual[], library?: SavableLibrary): OfflineFiles {
  const choices = choicesOf(manuals, library);
  const applicationPages = new Set(library?.applicationPages);
  const owned = Map.groupBy(files, ([path]) =>
    applicationPages.has(path) ? APPLICATIONS : partOf(choices, path)?.folder,
  );
  const shell = files.filter(isShell);
  const texts = new Map<string, string>();
  const packs = new Map<string, Pack[]>();
  const parts = choices.flatMap((choice): Part[] => {
    const entries = owned.get(choice.folder);
    if (!entries) return [];
    const listed = entries.filter((entry) => !isShell(entry));
    const shellFirst = [...entries.filter(isShell), ...listed];
    const packEntries = divideIntoPacks(shellFirst);
    packs.set(choice.folder, packsOf(packEntries, shellFirst));
    const text = JSON.stringify({ format: FORMAT, files: listed, packs: packEntries } satisfies FileList);
    const hash = hashOf(text);
    const path = `${LISTS_FOLDER}/${hash}.json`;
    texts.set(path, text);
    return [{ ...choice, bytes: bytesOf(entries), list: [path, hash, Buffer.byteLength(text)] }];
  });
  const catalog: OfflineCatalog = { format: FORMAT, build: hashOf(JSON.stringify([shell, parts])), shell, parts };
  return { texts: texts.set(CATALOG_PATH, JSON.stringify(catalog)), packs };
}
