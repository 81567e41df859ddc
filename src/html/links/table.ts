import { LIBRARY_FOLDER, type Library, type LibrarySymbol } from "../../library/model.ts";
import { isDialect, type LispDialect, usualDialectOf } from "../../manual/code/dialects.ts";
import { oncePer } from "../../manual/once.ts";
import type { ManualOutline, Namespace } from "../../manual/outline.ts";
import { isOlderEdition } from "../../sources/entry.ts";
import { ManualNames, mayMean } from "./manual-names.ts";
import { loadReferenceNames } from "./reference-names.ts";
import type { SymbolTarget } from "./target.ts";

type LibraryTarget = SymbolTarget & { definition: LibrarySymbol };

const namesOf = oncePer((manual: ManualOutline) => new ManualNames(manual));

/** Finds where the site defines a name. */
export class SymbolTable {
  /** The manuals that another current manual may link into, the reference first. */
  readonly #shared: ManualOutline[];

  /** Every name that those define. Most of the library's are in none, and one look-up tells so. */
  #inManuals: Set<string> | undefined;

  readonly #library = {
    function: new Map<string, LibraryTarget>(),
    variable: new Map<string, LibraryTarget>(),
    face: new Map<string, LibraryTarget>(),
  };

  readonly #isPackage: boolean;
  /** The reference on gnu.org, for an author's manual or package. It is read on first use. */
  #elsewhere: Map<string, SymbolTarget> | undefined;

  constructor(manuals: ManualOutline[], library?: Library) {
    for (const { definitions } of library?.files ?? []) {
      for (const definition of definitions) {
        const { name, namespace, page, id } = definition;
        const names = this.#library[namespace];
        if (!names.has(name)) names.set(name, { path: `${LIBRARY_FOLDER}/${page}`, id, definition });
      }
    }
    this.#isPackage = library?.packageName !== undefined;
    this.#shared = manuals
      .filter((manual) => !isOlderEdition(manual) && manual.role !== "guide")
      .sort((a, b) => Number(b.role === "reference") - Number(a.role === "reference"));
  }

  /** The Lisp definition that `name` means in the manual `from`: in an example in `dialect`, or else in its prose. */
  find(name: string, namespace: Namespace, from: ManualOutline, dialect?: LispDialect): SymbolTarget | undefined {
    const own = namesOf(from).find(name, namespace, dialect ?? usualDialectOf(from));
    const language = dialect ?? from.codeLanguage;
    if (own || isOlderEdition(from) || !isDialect(language)) return own;
    // What an author defines in some other way, such as a keyword of a macro, is not the function of that name.
    if (from.role === "own" && !dialect && this.findOwn(name, from)) return undefined;
    const mayLeave = language === "elisp" && (from.role === "own" || this.#isPackage);
    const elsewhere = mayLeave ? this.#findElsewhere(name, namespace) : undefined;
    const isOfPackage = this.#isPackage && namespace !== "other" && this.#library[namespace].has(name);
    for (const manual of this.#shared) {
      const target = namesOf(manual).find(name, namespace, language);
      if (target && (manual.role !== "own" || isOfPackage || (!elsewhere && mayMean(name, from, manual))))
        return target;
    }
    return elsewhere;
  }

  /** The Emacs Lisp definition of `name` in the current manuals, for a page that belongs to none of them. */
  findInManuals(name: string, namespace: Namespace): SymbolTarget | undefined {
    this.#inManuals ??= new Set(this.#shared.flatMap(({ definitions }) => definitions.map((each) => each.name)));
    for (const manual of this.#inManuals.has(name) ? this.#shared : []) {
      const target = namesOf(manual).find(name, namespace, "elisp");
      if (target) return target;
    }
    return this.#isPackage ? this.#findElsewhere(name, namespace) : undefined;
  }

  findInLibrary(name: string, namespace: LibrarySymbol["namespace"]): LibraryTarget | undefined {
    return this.#library[namespace].get(name);
  }

  isDefined(name: string, from: ManualOutline): boolean {
    return (this.find(name, "function", from) ?? this.find(name, "variable", from)) !== undefined;
  }

  /** A C definition, a class, a face or the like. Only their own manual links to these. */
  findOwn(name: string, from: ManualOutline): SymbolTarget | undefined {
    return namesOf(from).findOther(name);
  }

  /** The C definition that `name` means in `from`. Authors' manuals that are related share theirs. */
  findInC(name: string, from: ManualOutline): SymbolTarget | undefined {
    for (const manual of [from, ...(from.role === "own" ? this.#shared : [])]) {
      const target = this.findOwn(name, manual);
      if (target?.definition.language !== "c") continue;
      if (manual === from || (manual.role === "own" && mayMean(name, from, manual))) return target;
    }
    return undefined;
  }

  #findElsewhere(name: string, namespace: Namespace): SymbolTarget | undefined {
    if (namespace === "other" || this.#library[namespace].has(name)) return undefined;
    this.#elsewhere ??= new Map(loadReferenceNames().map(([kind, each]) => [`${kind} ${each.definition.name}`, each]));
    return this.#elsewhere.get(`${namespace} ${name}`);
  }
}
