import { quotedNameOf, stringOf } from "../lisp/datum.ts";
import { Declarations } from "../lisp/declarations.ts";
import { namesDefinedBy } from "../lisp/defining-forms.ts";
import { type LoadedForm, loadedForms } from "../lisp/loaded-forms.ts";
import { methodsIn } from "../lisp/methods.ts";
import { functionKey, nameInKey, variableKey } from "../lisp/namespace.ts";
import { readLisp } from "../lisp/reader.ts";
import { amendmentIn } from "./amendments.ts";
import { lineFinder } from "./lines.ts";
import { obsolescenceIn } from "./obsolescence.ts";
import { type DescribedFile, emptySourceFile, firstWord, type SourceFile, withoutDescriptions } from "./source-file.ts";

/** How far from its ends a file has its headers and its Local Variables. */
const HEADER_REACH = 5000;
const OTHER_EMACS = /xemacs|lucid|^emacs-(major-|minor-)?version$/i;
const HOOK_RUN = /\(run-(?:mode-)?hooks?(?:-with-args[\w-]*|-wrapped)?((?:\s+'[^\s()]+)+)/g;

export function scanLispFile(source: string, declarations = new Declarations()): SourceFile {
  const file = describeLispFile(source, loadedForms(source, readLisp(source), declarations));
  for (const [, hooks = ""] of source.matchAll(HOOK_RUN)) {
    for (const hook of hooks.split(/\s+'/).slice(1)) file.definitions.push({ key: variableKey(hook), strength: "use" });
  }
  return withoutDescriptions(file);
}

export function describeLispFile(source: string, forms: LoadedForm[]): DescribedFile {
  const file = emptySourceFile();
  const lineAt = lineFinder(source);
  for (const form of forms) {
    recordLoading(form, file);
    recordDefinitions(form, lineAt(form.start), file);
  }
  file.prefix = dominantPrefix(file);
  const autoloadFile = /^;+ *generated-autoload-file: *"(?:[^"]*\/)?([^"/]+)\.el"/m.exec(
    source.slice(-HEADER_REACH),
  )?.[1];
  if (autoloadFile !== "loaddefs") file.autoloadFile = autoloadFile;
  file.obsoleteSince = /^;+ *(?:Obsolete|Deprecated)-since: *(\d+\.\d+)/im.exec(source.slice(0, HEADER_REACH))?.[1];
  return file;
}

function recordLoading({ head, operands: [subject], cookie, conditions }: LoadedForm, file: SourceFile): void {
  const name = quotedNameOf(subject) ?? stringOf(subject);
  if (!name) return;
  if (head === "provide" || head === "cc-provide") file.provides.push(name);
  else if (head === "autoload") file.autoloads.push({ key: functionKey(name), cookie });
  else if (head === "require" || head === "load") file.loads.push({ library: name.replace(/\.elc?$/, ""), conditions });
}

function recordDefinitions(
  { head, operands, cookie, conditions }: LoadedForm,
  line: number,
  file: DescribedFile,
): void {
  for (const { secondary, ignoresCookie, obsolete, ...defined } of namesDefinedBy(head, operands)) {
    const isFallback = conditions.some((symbol) => symbol === nameInKey(defined.key) || OTHER_EMACS.test(symbol));
    const strength = isFallback ? "fallback" : secondary ? "secondary" : "definition";
    file.definitions.push({ ...defined, strength, cookie: cookie && !ignoresCookie, line });
    if (obsolete) file.obsolescences.push({ key: defined.key, ...obsolete });
  }
  for (const method of methodsIn(head, operands)) file.methods.push({ ...method, line });
  const obsolescence = obsolescenceIn(head, operands);
  if (obsolescence) file.obsolescences.push(obsolescence);
  const amendment = amendmentIn(head, operands);
  if (amendment) file.amendments.push(amendment);
}

function dominantPrefix({ definitions }: SourceFile): string | undefined {
  const words = definitions
    .filter((each) => each.strength === "definition")
    .map((each) => firstWord(nameInKey(each.key)));
  for (const [word, uses] of Map.groupBy(words, (each) => each)) if (uses.length > words.length / 2) return word;
  return undefined;
}
