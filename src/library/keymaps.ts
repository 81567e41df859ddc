/** Puts the changes that files make to keymaps together, and finds the key of each command. */

import { characterCodeOf, keyDescription } from "../lisp/keys.ts";
import { nameInKey, namespaceInKey } from "../lisp/namespace.ts";
import { commandReference, type KeymapChange } from "./key-bindings.ts";
import type { Library } from "./model.ts";
import { PLATFORM_FILE } from "./precedence.ts";
import type { ReadFile } from "./read-files.ts";

/** Keymaps may hold one another, and themselves. */
const LONGEST_KEY = 6;
const MOST_STEPS = 5000;

interface Keymap {
  /** By event. A prefix that has no keymap with a name has one of its own. */
  bindings: Map<string, string | Keymap | undefined>;
  parent?: string;
  isFull?: boolean;
  /** `bindings`, once they are complete, in the order in which Emacs searches them. */
  ordered?: [event: string, binding: string | Keymap | undefined][];
}

/** The keymaps that the files' variables hold. */
export function keymapsOf(files: Map<string, ReadFile>, preloaded: Set<string>): Library["keymaps"] {
  const homes = new Map<string, string>();
  for (const [path, { definitions }] of files) {
    for (const { key, kind } of definitions) {
      if (kind && namespaceInKey(key) === "variable" && !homes.has(nameInKey(key))) homes.set(nameInKey(key), path);
    }
  }
  // What an application does to another's keymap holds only for those who load it.
  const isLasting = (path: string, { keymap, cookie }: KeymapChange) => {
    const home = homes.get(keymap);
    if (home === path) return true;
    if (PLATFORM_FILE.test(path) || path.startsWith("lisp/obsolete/")) return false;
    return cookie || preloaded.has(path) || (home === undefined && !/^[a-z]/i.test(keymap));
  };
  const inLoadOrder = [...new Set([...preloaded, ...files.keys()])];
  const keymaps = new Keymaps(
    inLoadOrder.flatMap((path) => files.get(path)?.keymapChanges.filter((change) => isLasting(path, change)) ?? []),
  );
  const globalKeys = keymaps.keysIn("global-map", new Map());
  const resolved = [...homes.keys()]
    .filter((name) => keymaps.has(name))
    .map((name) => [name, keymaps.keysIn(name, globalKeys)] as const);
  return new Map(resolved.filter(([, keys]) => keys.size > 0));
}

/** Lower is easier to type, and works on more terminals. */
function awkwardness(events: string[]): number {
  const text = events.join(" ");
  const isPointer = /mouse|wheel|touch|-line>|fringe|margin|scroll-bar/.test(text);
  const isPlain = events.every((event) => characterCodeOf(event) !== undefined);
  return (isPointer ? 200 : isPlain ? 0 : 100) + events.length;
}

class Keymaps {
  readonly #keymaps = new Map<string, Keymap>();
  readonly #sameAs = new Map<string, string>();
  readonly #advertised = new Map<string, string>();

  constructor(changes: KeymapChange[]) {
    for (const change of changes) {
      if (change.type === "is") this.#sameAs.set(change.keymap, change.other);
      else if (change.type === "advertises") this.#advertised.set(change.keymap, change.events.join(" "));
    }
    for (const change of changes) {
      if (change.type === "inherits") this.#ensure(change.keymap).parent ??= change.other;
      else if (change.type === "isFull") this.#ensure(change.keymap).isFull = true;
      else if (change.type === "binds") this.#bind(change.keymap, change.events, change.binding);
    }
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  /** The key of each command. One that stands in for another, by remapping, has that one's key. */
  keysIn(name: string, globalKeys: Map<string, string>): Map<string, string> {
    const best = new Map<string, { events: string[]; cost: number }>();
    const remapped = new Map<string, string>();
    for (const [events, reference] of this.#bindingsIn(name)) {
      const command = reference.slice(commandReference("").length);
      if (command === "undefined" || command === "ignore") continue;
      const isAdvertised = this.#advertised.get(reference) === events.join(" ");
      const cost = isAdvertised ? 0 : awkwardness(events);
      if (events[0] === "<remap>") remapped.set(events[1]?.slice(1, -1) ?? "", command);
      else if (cost < (best.get(command)?.cost ?? Infinity)) best.set(command, { events, cost });
    }
    const keys = new Map([...best].map(([command, { events }]) => [command, keyDescription(events)]));
    const taken = new Set(keys.values());
    for (const [original, command] of remapped) {
      const globalKey = globalKeys.get(original);
      const key = keys.get(original) ?? (globalKey && !taken.has(globalKey) ? globalKey : undefined);
      keys.delete(original);
      if (key && !keys.has(command)) keys.set(command, key);
    }
    return keys;
  }

  /** Each key with its command, breadth first. A keymap's own bindings hide its parent's. */
  *#bindingsIn(name: string): Generator<[events: string[], command: string]> {
    const root = this.#find(name);
    const pending = root ? [{ prefix: [] as string[], keymap: root }] : [];
    const bound = new Map<string, "prefix" | "command">();
    let steps = 0;
    for (const { prefix, keymap } of pending) {
      for (const [event, binding] of this.#withInherited(keymap)) {
        if (++steps > MOST_STEPS) return;
        const events = [...prefix, event];
        const inner = typeof binding === "string" ? this.#find(binding) : binding;
        const earlier = bound.get(events.join(" "));
        // Prefixes merge with those of the parent.
        if (earlier === "command" || (earlier && !inner)) continue;
        bound.set(events.join(" "), inner ? "prefix" : "command");
        if (inner && events.length < LONGEST_KEY) pending.push({ prefix: events, keymap: inner });
        if (typeof binding === "string" && binding.startsWith(commandReference(""))) yield [events, binding];
      }
    }
  }

  *#withInherited(start: Keymap): Generator<[string, string | Keymap | undefined]> {
    const lineage = new Set([start]);
    for (const keymap of lineage) {
      yield* this.#inSearchOrder(keymap);
      const parent = keymap.parent === undefined ? undefined : this.#find(keymap.parent);
      if (parent) lineage.add(parent);
    }
  }

  /** Emacs finds the newest binding first, except that a full keymap has its characters in their own order. */
  #inSearchOrder(keymap: Keymap) {
    if (!keymap.ordered) {
      const place = (event: string) => (keymap.isFull ? (characterCodeOf(event) ?? Number.MAX_VALUE) : 0);
      keymap.ordered = [...keymap.bindings].reverse().sort(([a], [b]) => place(a) - place(b));
    }
    return keymap.ordered;
  }

  #bind(name: string, events: string[], binding: string | undefined): void {
    let keymap = this.#ensure(name);
    for (const event of events.slice(0, -1)) {
      const held = keymap.bindings.get(event);
      const isCommand = typeof held === "string" && this.#canonical(held).startsWith(commandReference(""));
      const inner = typeof held === "object" ? held : held && !isCommand ? this.#ensure(held) : { bindings: new Map() };
      if (!held || isCommand) keymap.bindings.set(event, inner);
      keymap = inner;
    }
    keymap.bindings.set(events.at(-1) ?? "", binding);
  }

  #canonical(name: string): string {
    let current = name;
    for (let step = 0; step < LONGEST_KEY; step++) current = this.#sameAs.get(current) ?? current;
    return current;
  }

  #find(name: string): Keymap | undefined {
    return this.#keymaps.get(this.#canonical(name));
  }

  #ensure(name: string): Keymap {
    const keymap = this.#find(name) ?? { bindings: new Map() };
    this.#keymaps.set(this.#canonical(name), keymap);
    return keymap;
  }
}
