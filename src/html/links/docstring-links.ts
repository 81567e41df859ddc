/** Which definition a name means on a page of the library. */

import { isOftenData, isSingleWord, isVariableByName } from "../../analysis/ambiguous-names.ts";
import type { LibrarySymbol } from "../../library/model.ts";
import type { LispNamespace } from "../../lisp/namespace.ts";
import { wordSet } from "../../lisp/word-set.ts";
import { EQUALITY_PREDICATES, hintFrom, NAME } from "./hints.ts";
import { isObsoleteWord, WIDELY_USED } from "./library-links.ts";
import type { SymbolTable } from "./table.ts";
import type { SymbolTarget } from "./target.ts";

type Namespace = LibrarySymbol["namespace"];

/** A quoted name, and the text on each side, in which `NAME` stands for any other. */
interface DocstringMention {
  name: string;
  before: string;
  after: string;
  /** Whether the docstring gives it a meaning of its own: it heads an entry of a table, or is listed with plain symbols. */
  isData: boolean;
}

const CONSTANTS = wordSet("nil t");
const FACE_BEFORE = new RegExp(`\\b[Ff]aces?(?: named| called)? (?:${NAME}(?:,|,? and|,? or) )*$`);
const FACE_AFTER = new RegExp(`^(?:(?:,|,? and|,? or) ${NAME})* faces?\\b`);
/** Help mode makes no link after these words either. */
const NOT_LISP_BEFORE = /\b(?:program|executable|file|directory|package|library|feature) $/i;
const NOT_LISP_AFTER = /^ (?:program|executable|file|directory|package|library|feature)\b/;

export class DocstringLinks {
  readonly #symbols: SymbolTable;
  readonly #path: string;
  readonly #isPackage: boolean;

  /** `path` is the page's, from the site's root. */
  constructor(symbols: SymbolTable, path: string, isPackage: boolean) {
    this.#symbols = symbols;
    this.#path = path;
    this.#isPackage = isPackage;
  }

  /** The page's own definition, or else a manual's, or else another page's. A package's own come before any manual's. */
  find(name: string, namespace: Namespace): SymbolTarget | undefined {
    const inLibrary = this.#symbols.findInLibrary(name, namespace);
    if (namespace === "face" || (inLibrary && (this.#isPackage || inLibrary.path === this.#path))) return inLibrary;
    return this.#symbols.findInManuals(name, namespace) ?? inLibrary;
  }

  /** Emacs has a command for many an English word, so a name of one word has to be a common one. */
  findInCode(name: string, namespace: LispNamespace): SymbolTarget | undefined {
    const target = CONSTANTS.has(name) ? undefined : this.find(name, namespace);
    if (!target || !isSingleWord(name) || this.#isPackage || target.path === this.#path || target.manual) return target;
    const usedBy = this.#symbols.findInLibrary(name, namespace)?.definition.usedBy ?? 0;
    return namespace === "function" && usedBy >= WIDELY_USED ? this.#unlessObsoleteWord(target) : undefined;
  }

  #unlessObsoleteWord(target: SymbolTarget | undefined): SymbolTarget | undefined {
    const isNear = !target || this.#isPackage || target.path === this.#path || target.manual;
    return isNear || !isObsoleteWord(target.definition.name, this.#symbols) ? target : undefined;
  }

  isDefined(name: string): boolean {
    return (this.find(name, "function") ?? this.find(name, "variable") ?? this.find(name, "face")) !== undefined;
  }

  findInProse({ name, before, after, isData }: DocstringMention): SymbolTarget | undefined {
    if (CONSTANTS.has(name)) return undefined;
    const asFunction = this.#unlessObsoleteWord(this.find(name, "function"));
    const asVariable = this.find(name, "variable");
    const asFace = this.find(name, "face");
    if (!asFunction && !asVariable && !asFace) return undefined;
    if (asFace && (FACE_BEFORE.test(before) || FACE_AFTER.test(after))) return asFace;
    if (NOT_LISP_BEFORE.test(before) || (NOT_LISP_AFTER.test(after) && isSingleWord(name))) return undefined;

    // A name that opens a docstring's paragraph is not being defined there, as it would be in a manual.
    const hint = hintFrom({ before: before || ". ", after });
    if (hint === "function") return asFunction ?? (isSingleWord(name) ? undefined : asVariable);
    if (hint === "variable") return asVariable ?? (isSingleWord(name) ? undefined : asFunction);
    if (EQUALITY_PREDICATES.has(name)) return asFunction;
    if (hint === "symbol" || (hint === "otherKind" && (isOftenData(name) || isSingleWord(name) || !asVariable)))
      return undefined;
    if (isSingleWord(name) || isOftenData(name)) {
      const isMeant =
        hint === "called" ||
        hint === "recommended" ||
        after.startsWith(" is used") ||
        /\b(?:[Ll]ike|[Ss]ee|as|by|with|for|of) $/.test(before);
      if (isData || (!isMeant && (hint !== undefined || isOftenData(name)))) return undefined;
      return this.findInCode(name, "function") ?? this.findInCode(name, "variable");
    }
    if ((hint === "hasValue" || isVariableByName(name)) && asVariable) return asVariable;
    // A minor mode is a command and a variable, and the command's docstring is the one that describes it.
    return asFunction ?? (name.endsWith("-face") && !asVariable ? asFace : asVariable) ?? asFace;
  }
}
