import type { Loader } from "astro/loaders";
import type { Collections, Session } from "./session.ts";

// Astro loads its configuration and the loaders as separate sets of modules, so a module's own variable would not do.
const shared = globalThis as { lisprefSessions?: Map<string, Omit<Session, "hooks">> };
shared.lisprefSessions ??= new Map();

/** By the address of Astro's root. */
export const SESSIONS = shared.lisprefSessions;

/** Loads one collection from what the integration has compiled. An entry whose digest is unchanged is left alone. */
export function compiled(name: keyof Collections): Loader {
  return {
    name: `lispref-${name}`,
    async load({ config, store, parseData }) {
      // `astro sync` and `astro check` need only the types, so nothing is compiled for them.
      const source = SESSIONS.get(config.root.href);
      if (!source) return;
      const entries = (await source.collections())[name];
      const ids = new Set(entries.map(({ id }) => id));
      for (const id of store.keys()) if (!ids.has(id)) store.delete(id);
      for (const { id, digest, data } of entries) {
        if (store.get(id)?.digest !== digest) store.set({ id, digest, data: await parseData({ id, data }) });
      }
    },
  };
}
