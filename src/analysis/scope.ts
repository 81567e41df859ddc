import { type Datum, namesIn } from "../lisp/datum.ts";
import type { LispNamespace } from "../lisp/namespace.ts";

/** The names that an example binds or defines itself, and that therefore are not the manual's. */
export class Scope {
  readonly #outer: Pick<Scope, "has"> | undefined;
  /** Created on first use, since most scopes bind nothing. */
  #names: Record<LispNamespace, Set<string>> | undefined;

  constructor(outer?: Pick<Scope, "has">) {
    this.#outer = outer;
  }

  has(name: string, namespace: LispNamespace): boolean {
    return this.#names?.[namespace].has(name) || (this.#outer?.has(name, namespace) ?? false);
  }

  add(name: string | undefined, namespace: LispNamespace): void {
    if (!name) return;
    this.#names ??= { function: new Set(), variable: new Set() };
    this.#names[namespace].add(name);
  }

  /** Binds every symbol of a parameter list or a pattern. It may bind too many: a missing link beats a wrong one. */
  bindAll(datum: Datum | undefined): void {
    if (datum) for (const name of namesIn(datum)) this.add(name, "variable");
  }
}
