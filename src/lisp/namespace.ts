/** In Emacs Lisp, one name can be both a function and a variable, and the two are unrelated. */
export type LispNamespace = "function" | "variable";

/** A face has a namespace of its own too. */
export type SymbolNamespace = LispNamespace | "face";

/** A name with its namespace, for use as a key of a map: `function car`. */
export type SymbolKey = `${SymbolNamespace} ${string}`;

export const functionKey = (name: string): SymbolKey => `function ${name}`;
export const variableKey = (name: string): SymbolKey => `variable ${name}`;
export const faceKey = (name: string): SymbolKey => `face ${name}`;
export const namespaceInKey = (key: SymbolKey) => key.slice(0, key.indexOf(" ")) as SymbolNamespace;
export const nameInKey = (key: SymbolKey): string => key.slice(key.indexOf(" ") + 1);
