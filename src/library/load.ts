import path from "node:path";
import type { LibrarySource } from "../sources/library-source.ts";
import { patternOf, upstreamLinks } from "../sources/source-links.ts";
import type { Report } from "../texinfo/diagnostics.ts";
import { foreignMethodsOf, placeOnPage, publicDefinitions } from "./definitions.ts";
import { describeDocFile } from "./doc-file.ts";
import { listEmacsFiles, type SourceAccess } from "./file-listing.ts";
import { EMPTY_HEADER } from "./header.ts";
import { keymapsOf } from "./keymaps.ts";
import type { Loading } from "./loading.ts";
import type { Library, LibraryDefinition, LibraryFile } from "./model.ts";
import { listPackages } from "./package/package.ts";
import { nameFiles } from "./page-names.ts";
import { MentionTally } from "./popularity.ts";
import { loadingOfFile, preloadedFiles } from "./precedence.ts";
import { type ReadFile, readFiles } from "./read-files.ts";
import { readBytes } from "./source-text.ts";
import { bySubject } from "./subjects.ts";

type UngroupedFile = Omit<LibraryFile, "subject" | "isForProgrammers">;

export function loadLibrary(source: LibrarySource, report: Report, onLookup: SourceAccess["onLookup"]): Library {
  const access = { report, onLookup };
  return source.kind === "package" ? loadPackages(source, access) : loadEmacs(source, access);
}

function loadEmacs(source: Exclude<LibrarySource, { kind: "package" }>, access: SourceAccess): Library {
  const popularity = new MentionTally();
  const read = readFiles(listEmacsFiles(source.root, access), popularity, access);
  if (source.kind === "installed") {
    const text = readBytes(path.join(source.root, "etc/DOC"), access)?.toString() ?? "";
    for (const [cFile, described] of describeDocFile(text)) {
      read.set(cFile, { ...described, header: EMPTY_HEADER, keymapChanges: [] });
    }
  }
  const { files, keymaps } = assemble(read, popularity, []);
  // DOC and a few short files state no licence, and so are under that of Emacs as a whole.
  const licence = read.get("lisp/subr.el")?.header.notice.licence ?? [];
  for (const file of files.values()) if (file.notice.licence.length === 0) file.notice = { ...file.notice, licence };
  const commit = source.kind === "tree" ? source.commit : undefined;
  const links = commit ? upstreamLinks("emacs-mirror/emacs", commit, source.root) : undefined;
  for (const file of files.values()) file.sourceUrl = patternOf(path.join(source.root, file.path), links);
  return { packageName: undefined, release: source.release, files: bySubject([...files.values()]), keymaps };
}

function loadPackages({ paths, links }: Extract<LibrarySource, { kind: "package" }>, access: SourceAccess): Library {
  const popularity = new MentionTally();
  const packages = listPackages(paths, access);
  const listed = packages.flatMap(({ files }) => files);
  const mainFiles = packages.map(({ main }) => main.path);
  const { files, keymaps } = assemble(readFiles(listed, popularity, access), popularity, mainFiles);
  for (const { path: name, file } of listed) {
    const shown = files.get(name);
    if (shown) shown.sourceUrl = patternOf(file, links);
  }
  const [first] = packages;
  // `--from foo.el foo-extra.el` names one package.
  const subjectOf = (name: string) => (first && name.startsWith(`${first.name}-`) ? first.name : name);
  return {
    packageName: first?.name,
    release: first?.version,
    files: packages.flatMap(({ name, main, files: own }) =>
      own
        .toSorted((a, b) => Number(b === main) - Number(a === main))
        .flatMap((each) => files.get(each.path) ?? [])
        .map((file) => ({ ...file, subject: subjectOf(name), isForProgrammers: true })),
    ),
    keymaps,
  };
}

/** A file gets a page if it has public definitions or methods, or is one of `mainFiles`. */
function assemble(read: Map<string, ReadFile>, popularity: MentionTally, mainFiles: string[]) {
  const preloaded = preloadedFiles(read);
  const keymaps = keymapsOf(read, preloaded);
  const definitions = publicDefinitions(read, preloaded, keymaps, popularity);
  const foreign = foreignMethodsOf(read, definitions);
  const shown = [...read].filter(([file]) => definitions.has(file) || foreign.has(file) || mainFiles.includes(file));
  const names = nameFiles(new Map(shown.map(([file, described]) => [file, loadingOfFile(file, described).feature])));
  const files = new Map<string, UngroupedFile>();
  for (const [file, described] of shown) {
    const { name = "", page = "" } = names.get(file) ?? {};
    const own = definitions.get(file) ?? [];
    let loading: Loading = { how: "built-in" };
    if (preloaded.has(file)) loading = { how: "preloaded" };
    else if (file.endsWith(".el")) loading = usualRequirement(own) ?? loadingOfFile(file, described);
    const { header, obsoleteSince } = described;
    placeOnPage(own, page);
    const content = { definitions: own, foreignMethods: foreign.get(file) ?? [] };
    files.set(file, { path: file, name, page, ...header, loading, obsoleteSince, ...content });
  }
  return { files, keymaps };
}

/** What most of a file's names take. For cl-seq.el that is `cl-lib`, which autoloads them. */
function usualRequirement(definitions: LibraryDefinition[]): Loading | undefined {
  const required = definitions.map(({ loading }) => loading).filter(({ how }) => how === "require");
  const groups = [...Map.groupBy(required, ({ feature }) => feature).values()];
  return groups.find((group) => group.length > definitions.length / 2)?.[0];
}
