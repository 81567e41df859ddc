/** Reads each file of a source once, and keeps only what the library needs of it. */

import { formsWithCookies } from "../lisp/autoload-cookies.ts";
import { Declarations, type DeclarationTable } from "../lisp/declarations.ts";
import { loadedForms, type Omission } from "../lisp/loaded-forms.ts";
import { readLisp } from "../lisp/reader.ts";
import { describeCFile } from "./c-file.ts";
import type { ListedFile, SourceAccess } from "./file-listing.ts";
import { cHeader, type Header, lispHeader } from "./header.ts";
import { type KeymapChange, keymapChangesIn } from "./key-bindings.ts";
import { builtInOptionsIn, describeLispFile } from "./lisp-file.ts";
import type { MentionTally } from "./popularity.ts";
import type { DescribedFile } from "./source-file.ts";
import { decodeC, decodeLisp, readBytes, reportOmissions, reportReadProblems } from "./source-text.ts";

export interface ReadFile extends DescribedFile {
  header: Header;
  keymapChanges: KeymapChange[];
}

/** The files that could be read, by path. */
export function readFiles(listed: ListedFile[], popularity: MentionTally, access: SourceAccess): Map<string, ReadFile> {
  const files = new Map<string, ReadFile>();
  const shared: DeclarationTable = new Map();
  const isPackage = !listed.some(({ path }) => path === "lisp/loadup.el");
  // Only a package's author can act on a note.
  const isTold = ({ cause }: Omission) => isPackage || cause === "too-large";
  const unresolved: { path: string; file: string; text: string; missing: string[]; omissions: Omission[] }[] = [];
  for (const { path, file } of listed) {
    const bytes = readBytes(file, access);
    if (!bytes) continue;
    if (!path.endsWith(".el")) {
      const text = decodeC(bytes);
      files.set(path, { ...describeCFile(text), header: cHeader(text), keymapChanges: [] });
      continue;
    }
    const text = decodeLisp(bytes, file, access.report);
    if (text === undefined) continue;
    const read = readLisp(text);
    reportReadProblems(read.problems, text, file, access.report);
    popularity.addFile(path, read.data);
    const declarations = new Declarations(shared, isPackage);
    const omissions: Omission[] = [];
    const forms = formsWithCookies(text, read);
    const loaded = loadedForms(forms, declarations, (omission) => omissions.push(omission));
    const described = describeLispFile(text, loaded);
    if (path === "lisp/cus-start.el") described.overrides.push(...read.data.flatMap(builtInOptionsIn));
    files.set(path, { ...described, header: lispHeader(text), keymapChanges: keymapChangesIn(forms, path) });
    const missing = [...declarations.sought].filter((key) => !shared.has(key) && !declarations.own.has(key));
    unresolved.push({ path, file, text, missing, omissions });
    for (const [key, declaration] of declarations.own) if (!shared.has(key)) shared.set(key, declaration);
  }

  // A few files use a macro or a structure from a file that came after them.
  for (const { path, file, text, missing, omissions } of unresolved) {
    if (missing.some((key) => shared.has(key))) {
      omissions.length = 0;
      const forms = formsWithCookies(text, readLisp(text));
      const loaded = loadedForms(forms, new Declarations(shared, isPackage), (omission) => omissions.push(omission));
      files.set(path, { ...(files.get(path) as ReadFile), ...describeLispFile(text, loaded) });
    }
    reportOmissions(omissions.filter(isTold), text, file, access.report);
  }
  return files;
}
