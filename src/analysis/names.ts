import type { LispSymbol } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";
import type { Definition } from "./parameters.ts";

/** What is known beyond the code itself. */
export interface KnownNames {
  findFunction(name: string): Definition | undefined;
  /** If this is given, to bind such a variable with `let` is to use it. */
  isVariable?(name: string): boolean;
  /** Whether it is a parameter of a definition whose description holds the code. */
  isParameter?(name: string): boolean;
  /** Whether the page gives the name a meaning of its own. */
  isLocalTerm?(name: string): boolean;
}

/** A symbol that stands for a global function or variable, and not for one that the code binds or defines. */
export interface GlobalName {
  symbol: LispSymbol;
  namespace: LispNamespace;
}
