/** Which of the definitions of a name takes precedence, and what it takes to load it. */

import { nameInKey, namespaceInKey, type SymbolKey } from "../lisp/namespace.ts";
import { type Loading, libraryName } from "./loading.ts";
import { firstWord, type SourceDefinition, type SourceFile, type SourceTree } from "./source-file.ts";

/** The definition that counts, of those that a name has. */
export interface ChosenDefinition<Definition> {
  path: string;
  loading: Loading;
  /**
   * - `public`: available without `require`, or in a library whose prefix it has.
   * - `misplaced`: in a library with another prefix, which may have defined it only for its own use.
   * - `weak`: a fallback, a private name, or a name that a library with another prefix only sets or runs.
   */
  visibility: "public" | "misplaced" | "weak";
  definition: Definition;
}

export const PLATFORM_FILE =
  /^lisp\/term\/|\/(w32|w16|cygw32|winnt|dos|msdos|ns|mac(?!ro)|haiku|android|pgtk|vms)[^/]*\.(c|cc|m)$|\/(w32|winnt|dos|ns|mac|haiku|android|pgtk|vms)[-.]/;
const PLATFORM_TEST = /^(system-type|w32|ns|mac|haiku|android|pgtk|vax-vms)$/;
/** Tests that hold only while Emacs is bootstrapped from uncompiled files. */
const BOOTSTRAP_TEST = /^symbol-function$/;
/** Emacs's build collects no autoloads from these folders, or keeps them for CEDET to load. */
const WITHOUT_AUTOLOADS = /^lisp\/(obsolete|term|cedet\/\w+)\//;
/** Before cl-lib, cl.el loaded these files, and a `cl-` name in them was private. */
const OLD_CL = /\/cl(-macs|-seq|-extra|-compat)?\.el$/;
const LONGEST_ALIAS_CHAIN = 20;
const BUILT_IN: Loading = { how: "built-in" };
const PRELOADED: Loading = { how: "preloaded" };
const AUTOLOADED: Loading = { how: "autoloaded" };

/** A name, what it is an alias of, and so on. A circle of aliases ends before it repeats. */
export function aliasChain(start: SymbolKey, targetOf: (key: SymbolKey) => string | undefined): SymbolKey[] {
  const chain = new Set([start]);
  for (const key of chain) {
    const target = targetOf(key);
    if (target !== undefined && chain.size < LONGEST_ALIAS_CHAIN) chain.add(`${namespaceInKey(key)} ${target}`);
  }
  return [...chain];
}

export function chooseDefinitions<Definition extends SourceDefinition>(
  tree: Map<string, SourceFile<Definition>>,
): Map<SymbolKey, ChosenDefinition<Definition>> {
  const preloaded = preloadedFiles(tree);
  const files = [...tree];
  const autoloaded = new Set(
    files
      .flatMap(([path, file]) =>
        file.autoloads.filter(({ cookie }) => preloaded.has(path) || (cookie && isCollectedInLoaddefs(path, file))),
      )
      .map(({ key }) => key),
  );
  // A cookie may be on a stub, which loads the file and so gives way to the real definition.
  for (const [path, file] of files) {
    if (!isCollectedInLoaddefs(path, file)) continue;
    for (const { key, cookie, strength } of file.definitions)
      if (cookie && strength !== "secondary") autoloaded.add(key);
  }

  const preloadedLibraries = new Set([...preloaded].map(libraryName));
  const oldCl = tree.has("lisp/emacs-lisp/cl-lib.el") ? undefined : OLD_CL;

  const autoloadFiles = new Set(files.map(([, file]) => file.autoloadFile));
  const entries = new Map([...autoloadFiles].map((name) => [name, entryLibrary(name, files)]));

  const best = new Map<SymbolKey, ChosenDefinition<Definition>>();
  for (const [path, file] of files) {
    const libraryPrefix = firstWord(libraryName(path));
    const always = !path.endsWith(".el") ? BUILT_IN : preloaded.has(path) ? PRELOADED : undefined;
    const isOldCl = oldCl?.test(path);
    const isCollected = isCollectedInLoaddefs(path, file);
    const entry = entries.get(file.autoloadFile);
    const ofFile = loadingOfFile(path, file);

    const loadingOf = ({ key, cookie }: Definition): Loading => {
      if (autoloaded.has(key) || (cookie && isCollected)) return AUTOLOADED;
      if (isOldCl && !path.endsWith("/cl.el")) return { how: "require", feature: "cl" };
      return cookie && entry ? loadingOfFile(...entry) : ofFile;
    };

    const visibilityOf = (
      { key, strength }: Definition,
      { how }: Loading,
    ): ChosenDefinition<Definition>["visibility"] => {
      const word = firstWord(nameInKey(key));
      const hasLibraryPrefix = word === file.prefix || word === libraryPrefix;
      if (strength === "fallback" || (strength !== "definition" && !hasLibraryPrefix)) return "weak";
      if (word === "cl" && isOldCl) return "weak";
      // subr-x and mule-util extend libraries that are always there, and hold names with any prefix.
      return hasLibraryPrefix || how === "autoloaded" || preloadedLibraries.has(libraryPrefix) ? "public" : "misplaced";
    };

    for (const definition of file.definitions) {
      const loading = always ?? loadingOf(definition);
      const choice = { definition, path, loading, visibility: always ? "public" : visibilityOf(definition, loading) };
      const earlier = best.get(definition.key);
      if (!earlier || rankOf(choice) < rankOf(earlier)) best.set(definition.key, choice);
    }
  }
  return best;
}

/** How to load a Lisp file that is not preloaded. */
export function loadingOfFile(path: string, { provides }: SourceFile): Loading {
  const name = libraryName(path);
  const feature = provides.find((each) => each === name || path.endsWith(`/${each}.el`));
  return feature
    ? { how: "require", feature }
    : { how: "load", feature: path.startsWith("lisp/term/") ? `term/${name}` : name };
}

function isCollectedInLoaddefs(path: string, file: SourceFile): boolean {
  return !file.autoloadFile && !WITHOUT_AUTOLOADS.test(path);
}

/** A package with autoloads of its own is required through the library that loads them: cl-lib.el for cl-seq.el. */
function entryLibrary(
  autoloadFile: string | undefined,
  files: [string, SourceFile][],
): [string, SourceFile] | undefined {
  if (!autoloadFile) return undefined;
  const depthOf = ([path]: [string, SourceFile]) => path.split("/").length;
  const candidates = files.filter(
    ([path, { loads }]) => libraryName(path) === autoloadFile || loads.some(({ library }) => library === autoloadFile),
  );
  // A file deeper in the tree may share the name, as cedet/ede/dired.el does.
  return candidates.sort((a, b) => depthOf(a) - depthOf(b))[0];
}

/** What loadup.el loads in a graphical build for GNU/Linux, and the platform-specific files that it loads elsewhere. */
export function preloadedFiles(tree: SourceTree): Set<string> {
  const lispPaths = [...tree.keys()].filter((path) => path.startsWith("lisp/"));
  const preloaded = new Set(["lisp/loadup.el"]);
  for (const loader of preloaded) {
    for (const { library, conditions } of tree.get(loader)?.loads ?? []) {
      const path = tree.has(`lisp/${library}.el`)
        ? `lisp/${library}.el`
        : lispPaths.find((each) => each.endsWith(`/${library}.el`));
      if (!path || conditions.some((symbol) => BOOTSTRAP_TEST.test(symbol))) continue;
      const isOtherPlatform = conditions.some((symbol) => PLATFORM_TEST.test(symbol)) && !conditions.includes("not");
      const isCommon =
        !PLATFORM_FILE.test(loader) && !isOtherPlatform && (loader === "lisp/loadup.el" || conditions.length === 0);
      if (isCommon || PLATFORM_FILE.test(path)) preloaded.add(path);
    }
  }
  return preloaded;
}

/** Of a name's definitions, the lowest rank wins: a real one, for every platform, that takes the least to load. */
function rankOf({ definition, path, visibility, loading }: ChosenDefinition<SourceDefinition>): number {
  const { key, strength, isImplied = false } = definition;
  const criteria = [
    Number(visibility === "weak"),
    ["definition", "fallback", "secondary", "use"].indexOf(strength),
    Number(PLATFORM_FILE.test(path)),
    ["built-in", "preloaded", "autoloaded", "require", "load"].indexOf(loading.how),
    Number(path.startsWith("lisp/obsolete/")),
    Number(visibility === "misplaced"),
    Number(firstWord(nameInKey(key)) !== firstWord(libraryName(path))),
    Number(isImplied),
  ];
  return criteria.reduce((rank, criterion) => rank * 10 + criterion, 0);
}
