/** Reads each file of a source once, and keeps only what the library needs of it. */

import { formsWithCookies } from "../lisp/autoload-cookies.ts";
import { Declarations, type DeclarationTable } from "../lisp/declarations.ts";
import { loadedForms, type Omission } from "../lisp/loaded-forms.ts";
import { readLisp } from "../lisp/reader.ts";
import { builtInOptionsIn } from "./amendments.ts";
import { describeCFile } from "./c-file.ts";
import type { ListedFile, SourceAccess } from "./file-listing.ts";
import { cHeader, type Header, lispHeader } from "./header.ts";
import { type KeymapChange, keymapChangesIn } from "./key-bindings.ts";
import { describeLispFile } from "./lisp-file.ts";
import type { DescribedFile } from "./source-file.ts";
import { decodeC, decodeLisp, readBytes, reportOmissions, reportReadProblems } from "./source-text.ts";
import type { UsageCounter } from "./usage.ts";

export interface ReadFile extends DescribedFile {
  header: Header;
  keymapChanges: KeymapChange[];
}

/** The files that could be read, by path. */
export function readFiles(listed: ListedFile[], usage: UsageCounter, access: SourceAccess): Map<string, ReadFile> {
  const files = new Map<string, ReadFile>();
  const shared: DeclarationTable = new Map();
  const isPackage = !listed.some(({ path }) => path === "lisp/loadup.el");
  // Only a package's author can act on a note.
  const isTold = ({ cause }: Omission) => isPackage || cause === "too-large";
  const unresolved: { path: string; file: string; missing: string[]; omissions: Omission[] }[] = [];
  for (const { path, file } of listed) {
    const bytes = readBytes(file, access);
    if (!bytes) continue;
    // In V8 a substring keeps the whole file's text in memory. Cloning copies the strings, and frees the text.
    if (!path.endsWith(".el")) {
      const text = decodeC(bytes);
      files.set(path, structuredClone({ ...describeCFile(text), header: cHeader(text), keymapChanges: [] }));
      continue;
    }
    const text = decodeLisp(bytes, file, access.report);
    if (text === undefined) continue;
    const read = readLisp(text);
    reportReadProblems(read.problems, text, file, access.report);
    usage.addFile(path, read.data);
    const declarations = new Declarations(shared, isPackage);
    const omissions: Omission[] = [];
    const described = describeLispFile(
      text,
      loadedForms(text, read, declarations, (omission) => omissions.push(omission)),
    );
    if (path === "lisp/cus-start.el") described.amendments.push(...read.data.flatMap(builtInOptionsIn));
    const keymapChanges = keymapChangesIn(formsWithCookies(text, read), path);
    files.set(path, structuredClone({ ...described, header: lispHeader(text), keymapChanges }));
    const missing = [...declarations.sought].filter((key) => !shared.has(key) && !declarations.own.has(key));
    unresolved.push(structuredClone({ path, file, missing, omissions: omissions.filter(isTold) }));
    for (const [key, declaration] of structuredClone(declarations.own))
      if (!shared.has(key)) shared.set(key, declaration);
  }

  // A few files use a macro or a structure from a file that came after them.
  for (const { path, file, missing, omissions } of unresolved) {
    const before = files.get(path);
    const isStale = missing.some((key) => shared.has(key));
    const bytes = isStale || omissions.length > 0 ? readBytes(file, access) : undefined;
    const text = bytes && decodeLisp(bytes, path, () => {});
    if (!before || text === undefined) continue;
    const remaining = isStale ? [] : omissions;
    if (isStale) {
      const forms = loadedForms(text, readLisp(text), new Declarations(shared, isPackage), (each) =>
        remaining.push(each),
      );
      files.set(path, { ...before, ...structuredClone(describeLispFile(text, forms)) });
    }
    reportOmissions(remaining.filter(isTold), text, file, access.report);
  }
  return files;
}
