import { createRequire } from "node:module";

/** Loads a package on first use. Most builds meet no mathematics, picture or named character, and need not wait. */
export function lazy<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => {
    loaded ??= createRequire(`${import.meta.dirname}/`)(name) as Package;
    return loaded;
  };
}
