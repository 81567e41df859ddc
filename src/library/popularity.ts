/**
 * How many files mention each name, which ranks the names. It is a tally and no analysis: quoted data counts, as a
 * name in a keymap or a hook's list does, and no scope is kept, since it must get through all of Emacs in a moment.
 */

import { type ArgumentSpec, knownSpec, roleAt } from "../lisp/argument-specs.ts";
import type { Datum } from "../lisp/datum.ts";

/** The paths of the files that mention a name. A value is a variable or a face. */
interface Mentions {
  asFunction: string[] | undefined;
  asValue: string[] | undefined;
  spec: ArgumentSpec | undefined;
}

export class MentionTally {
  readonly #mentions = new Map<string, Mentions>();
  #path = "";

  addFile(path: string, forms: Datum[]): void {
    this.#path = path;
    for (const form of forms) this.#visit(form);
  }

  /** How many files other than `path` use a name. */
  usedBy(name: string, namespace: string, path: string): number {
    const mentions = this.#mentions.get(name);
    const paths = namespace === "function" ? mentions?.asFunction : mentions?.asValue;
    return paths ? paths.length - Number(paths.includes(path)) : 0;
  }

  #note(name: string, isFunction: boolean, isValue: boolean): Mentions {
    let mentions = this.#mentions.get(name);
    if (!mentions) {
      mentions = { asFunction: undefined, asValue: undefined, spec: knownSpec(name) };
      this.#mentions.set(name, mentions);
    }
    if (isFunction) mentions.asFunction = this.#withPath(mentions.asFunction);
    if (isValue) mentions.asValue = this.#withPath(mentions.asValue);
    return mentions;
  }

  #withPath(paths: string[] | undefined): string[] {
    if (!paths) return [this.#path];
    if (paths.at(-1) !== this.#path) paths.push(this.#path);
    return paths;
  }

  /** A symbol of one word is mostly a local variable or a piece of data, so only a call counts for it. */
  #visit(form: Datum): void {
    if (form.type === "symbol") {
      if (form.name.includes("-")) this.#note(form.name, false, true);
    } else if (form.type === "list") this.#visitCall(form.items);
    else if (form.type === "quote") this.#visitData(form.datum);
    else if (form.type === "function" && form.datum.type === "symbol") this.#note(form.datum.name, true, false);
    else if ("datum" in form) this.#visit(form.datum);
  }

  #visitCall(items: Datum[]): void {
    const head = items[0];
    const spec = head?.type === "symbol" ? this.#note(head.name, true, false).spec : undefined;
    if (head && head.type !== "symbol") this.#visit(head);
    for (let index = 1; index < items.length; index++) {
      const operand = items[index] as Datum;
      const role = spec && roleAt(spec, index - 1);
      if (role === "newFunction" || role === "newVariable" || role === "parameters" || role === "data" || role === "rx")
        continue;
      if (role === "bindings" || role === "conditions") {
        if (operand.type === "list") for (const binding of operand.items) this.#visitEach(binding, 0);
      } else if (role === "binding" || role === "forms") this.#visitEach(operand, 0);
      else if (role === "case" || role === "match") this.#visitEach(operand, 1);
      else this.#visit(operand);
    }
  }

  /** Visits the elements of a list that is not a call. */
  #visitEach(datum: Datum, start: number): void {
    if (datum.type !== "list") this.#visit(datum);
    else for (let index = start; index < datum.items.length; index++) this.#visit(datum.items[index] as Datum);
  }

  #visitData(datum: Datum): void {
    if (datum.type === "list") for (const item of datum.items) this.#visitData(item);
    else if (datum.type === "symbol" && datum.name.includes("-")) this.#note(datum.name, true, true);
  }
}
