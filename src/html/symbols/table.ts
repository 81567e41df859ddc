import type { Definition, Manual, Namespace } from "../../manual/model.ts";

export interface SymbolTarget {
  manual: Manual;
  definition: Definition;
}

const REFERENCE = "elisp";
const GUIDE = "guide";

const isOldEdition = (manual: Manual) => manual.id.includes("/");

/** Finds where the site defines a name. */
export class SymbolTable {
  /** The manuals that any current manual may link into, the reference first. */
  readonly #shared: Manual[];
  readonly #names = new Map<Manual, Map<string, SymbolTarget[]>>();

  constructor(manuals: Manual[]) {
    this.#shared = manuals
      .filter((manual) => !isOldEdition(manual) && manual.id !== GUIDE)
      .sort((a, b) => Number(b.id === REFERENCE) - Number(a.id === REFERENCE));
  }

  /** The Lisp definition that `name` means in the manual `from`. */
  find(name: string, namespace: Namespace, from: Manual): SymbolTarget | undefined {
    const matches = ({ definition }: SymbolTarget) => definition.namespace === namespace && !definition.language;
    const own = this.#definedIn(from, name).find(matches);
    if (own || isOldEdition(from)) return own;
    for (const manual of this.#shared) {
      const target = this.#definedIn(manual, name).find(matches);
      if (target) return target;
    }
    return undefined;
  }

  isDefined(name: string, from: Manual): boolean {
    return Boolean(this.find(name, "function", from) ?? this.find(name, "variable", from));
  }

  /** A C definition, a class, a face or the like. These count only in their own manual. */
  findOwn(name: string, from: Manual): SymbolTarget | undefined {
    return this.#definedIn(from, name).find(({ definition: { language, namespace } }) =>
      language ? language === "c" : namespace === "other",
    );
  }

  #definedIn(manual: Manual, name: string): SymbolTarget[] {
    let names = this.#names.get(manual);
    if (!names) {
      const real = manual.definitions.filter((definition) => !definition.imaginary);
      names = Map.groupBy(
        real.map((definition) => ({ manual, definition })),
        ({ definition }) => definition.name,
      );
      this.#names.set(manual, names);
    }
    return names.get(name) ?? [];
  }
}
