import type { Datum } from "./datum.ts";
import type { SymbolKey } from "./namespace.ts";

/**
 * Parameters and body, by `macro NAME` and `function NAME`; a quoted value, by `constant NAME`; a structure's slots,
 * by `structure NAME`; and nothing, by `variable NAME`, for a package's variable that does not start as nil.
 */
export type DeclarationTable = Map<string, Datum[]>;

/** What the forms of one file may build on. */
export class Declarations {
  /** What the file itself declares, and other files may use. */
  readonly own: DeclarationTable = new Map();
  /** The file's functions and constants. Emacs has too many of them to keep, so only a package's files share theirs. */
  readonly helpers: DeclarationTable;
  /** What it looked for in other files, whether or not it was there. */
  readonly sought = new Set<string>();
  /** In a package, the names that the file has defined so far. */
  readonly defined = new Set<SymbolKey>();
  readonly isPackage: boolean;
  readonly #others: DeclarationTable | undefined;

  constructor(others?: DeclarationTable, isPackage = false) {
    this.#others = others;
    this.isPackage = isPackage;
    this.helpers = isPackage ? this.own : new Map();
  }

  /** In a package any macro is known, and in Emacs one that may define something. */
  macro(name: string): Datum[] | undefined {
    return this.find(`macro ${name}`) ?? (this.isPackage ? this.find(`other macro ${name}`) : undefined);
  }

  find(key: string): Datum[] | undefined {
    const own = this.own.get(key) ?? this.helpers.get(key);
    if (!own) this.sought.add(key);
    return own ?? this.#others?.get(key);
  }
}
