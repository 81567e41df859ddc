import type { Loader } from "astro/loaders";
import { COLLECTION_SOURCES, type Collections } from "./collections.ts";

/** Loads one collection from what the integration has compiled. An entry whose digest is unchanged is left alone. */
export function compiled(name: keyof Collections): Loader {
  return {
    name: `lispref-${name}`,
    async load({ config, store, parseData }) {
      // `astro sync` and `astro check` need only the types, so nothing is compiled for them.
      const source = COLLECTION_SOURCES.get(config.root.href);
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
