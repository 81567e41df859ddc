import { createRequire } from "node:module";

/** Loads a package on first use. Most manuals have no mathematics, raw HTML or picture, and start sooner without. */
export function lazy<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Package;
    return loaded;
  };
}
