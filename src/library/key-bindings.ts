/** What loading one file does to keymaps. */

import type { FileForm } from "../lisp/autoload-cookies.ts";
import {
  type Datum,
  headOf,
  isKeyword,
  isNil,
  itemsOf,
  keywordValue,
  nameOf,
  namesIn,
  quotedIn,
  quotedNameOf,
  stringOf,
} from "../lisp/datum.ts";
import { describedEvents, eventsOf } from "../lisp/keys.ts";
import { SEQUENCES } from "../lisp/loaded-forms.ts";

/**
 * A keymap is known by its variable's name, by `#'` and the name of a prefix command, or by a number in its file.
 * A key's `binding` is such a name too, so a command's starts with `#'`. An unbound key has none.
 */
export type KeymapChange = { keymap: string; cookie: boolean } & (
  | { type: "binds"; events: string[]; binding: string | undefined }
  | { type: "is" | "inherits"; other: string }
  | { type: "advertises"; events: string[] }
  | { type: "isFull" }
);

export const commandReference = (name: string) => `#'${name}`;

const MOST_LOCALS = 50;
const NOT_A_KEY = /^<(menu-bar|tool-bar|follow-link|t)>$/;
const NEW_KEYMAP = /^make-(sparse-)?keymap$/;
const BINDS_IN_KEYMAP = /^((bindings--)?define-key|org-defkey|keymap-set)$/;
const BINDS_GLOBALLY = /^(global-set-key|keymap-global-set|global-unset-key|keymap-global-unset)$/;
const NAMES_A_VALUE = /^(defvar|defconst|defvar-local|defcustom|setq)$/;

/** The keymaps that `let` has given names to. */
type Locals = { name: string; keymap: string | undefined; outer: Locals } | undefined;

export function keymapChangesIn(forms: FileForm[], path: string): KeymapChange[] {
  const changes: KeymapChange[] = [];
  let keymapCount = 0;
  let cookie = false;
  for (const form of forms) {
    cookie = form.cookie;
    run(form.datum, undefined);
  }
  return changes;

  /** Records what a form does, and returns the keymap or the command that is its value. */
  function run(form: Datum | undefined, locals: Locals): string | undefined {
    if (form?.type === "symbol") {
      for (let local = locals; local; local = local.outer) if (local.name === form.name) return local.keymap;
      return isNil(form) ? undefined : form.name;
    }
    const quoted = quotedNameOf(form);
    if (quoted) return commandReference(quoted);
    const head = headOf(form);
    if (!head || head === "defun") return undefined;
    const operands = itemsOf(form).slice(1);
    const [first, second, third] = operands;
    if (NEW_KEYMAP.test(head)) return newKeymap({ isFull: head === "make-keymap" });
    if (head === "current-global-map") return "global-map";
    if (head === "define-keymap") return defineKeymap(operands, locals);
    if (head === "copy-keymap") return relate(newKeymap(), "inherits", run(first, locals));
    if (head === "let" || head === "let*") return runLet(operands, locals);
    if (SEQUENCES.has(head)) return runAll(operands, locals);

    if (BINDS_IN_KEYMAP.test(head)) bind(run(first, locals), keyIn(second, head), third, locals);
    else if (BINDS_GLOBALLY.test(head)) bind("global-map", keyIn(first, head), second, locals);
    else if (head === "set-keymap-parent") relate(run(first, locals), "inherits", run(second, locals));
    else if (head === "defvar-keymap") relate(nameOf(first), "is", defineKeymap(operands.slice(1), locals));
    else if (NAMES_A_VALUE.test(head)) relate(nameOf(first), "is", keymapIn(second, locals));
    else if (head === "defalias" || head === "fset") {
      relate(run(first, locals), "is", keymapIn(second, locals));
    } else if (head === "define-prefix-command") {
      relate(run(first, locals), "is", quotedNameOf(second) ?? quotedNameOf(first));
    } else if (head === "define-derived-mode" && !isNil(second)) {
      relate(`${nameOf(first)}-map`, "inherits", `${nameOf(second)}-map`);
    } else if (head === "define-minor-mode") minorMode(operands, locals);
    else if (head === "put" && nameOf(second) === ":advertised-binding") {
      const [keymap, events] = [run(first, locals), eventsOf(third)];
      if (keymap && events) changes.push({ type: "advertises", keymap, events, cookie });
    } else if (/^(if|unless)$/.test(head) && isAboutKeymapOnly(first)) runAll(operands.slice(1), locals);
    return undefined;
  }

  function runAll(forms: Datum[], locals: Locals): string | undefined {
    return forms.reduce<string | undefined>((_, form) => run(form, locals), undefined);
  }

  /** Like `run`, but a quoted name is no keymap. */
  function keymapIn(form: Datum | undefined, locals: Locals): string | undefined {
    return quotedIn(form) || nameOf(form) === "t" ? undefined : run(form, locals);
  }

  function newKeymap({ isFull = false } = {}): string {
    const keymap = `${++keymapCount} ${path}`;
    if (isFull) changes.push({ type: "isFull", keymap, cookie });
    return keymap;
  }

  function runLet([bindings, ...body]: Datum[], outer: Locals): string | undefined {
    let locals = outer;
    for (const binding of itemsOf(bindings).slice(0, MOST_LOCALS)) {
      const name = nameOf(binding) ?? headOf(binding) ?? "";
      locals = { name, keymap: run(itemsOf(binding)[1], locals), outer: locals };
    }
    return runAll(body, locals);
  }

  function defineKeymap(pairs: Datum[], locals: Locals): string {
    let keymap = newKeymap({ isFull: !isNil(keywordValue(pairs, ":full")) });
    for (let index = 0; index < pairs.length; index += 2) {
      const [key, value] = [pairs[index], pairs[index + 1]];
      if (!isKeyword(key)) bind(keymap, keyIn(key, "keymap-set"), value, locals);
      else if (nameOf(key) === ":keymap") keymap = run(value, locals) ?? keymap;
      else if (nameOf(key) === ":parent") relate(keymap, "inherits", run(value, locals));
      else if (nameOf(key) === ":prefix") relate(run(value, locals), "is", keymap);
    }
    return keymap;
  }

  /** A minor mode's keymap may also be a list of `(KEY . COMMAND)`. */
  function minorMode([name, ...rest]: Datum[], locals: Locals): void {
    const value = rest[rest.findIndex((datum) => nameOf(datum) === ":keymap") + 1 || rest.length];
    const keymap = `${nameOf(name)}-map`;
    if (value?.type === "list") relate(keymap, "is", keymapIn(value, locals));
    for (const pair of itemsOf(value && "datum" in value ? value.datum : undefined)) {
      const [key, , command] = itemsOf(pair);
      const events = eventsOf(key?.type === "unquote" ? key.datum : key);
      if (command) bind(keymap, events, { ...command, type: "quote", datum: command }, locals);
    }
  }

  function bind(
    keymap: string | undefined,
    events: string[] | undefined,
    value: Datum | undefined,
    locals: Locals,
  ): void {
    if (!keymap || !events?.length || NOT_A_KEY.test(events[0] ?? "")) return;
    changes.push({ type: "binds", keymap, events, binding: run(value, locals), cookie });
  }

  function relate(keymap: string | undefined, type: "is" | "inherits", other: string | undefined): string | undefined {
    if (keymap && other) changes.push({ type, keymap, other, cookie });
    return keymap;
  }
}

/** The newer functions take a key in the syntax of `kbd`. */
function keyIn(form: Datum | undefined, head: string): string[] | undefined {
  const text = head.startsWith("keymap-") ? stringOf(form) : undefined;
  return text === undefined ? eventsOf(form) : describedEvents(text);
}

/** Old code fills a keymap only if it is still empty. Any other condition may not hold. */
function isAboutKeymapOnly(test: Datum | undefined): boolean {
  return test !== undefined && namesIn(test).every((name) => /^(not|null|keymapp)$|-(key)?map$/.test(name));
}
