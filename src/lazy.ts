/** Loads a package on first use. Most builds meet no mathematics, picture or named character, and need not wait. */
export function lazy<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => {
    // Not an import, since the Lisp reader uses this file, and is bundled for browsers too.
    loaded ??= process.getBuiltinModule("node:module").createRequire(`${import.meta.dirname}/`)(name) as Package;
    return loaded;
  };
}
