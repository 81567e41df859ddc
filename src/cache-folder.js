// Plain JavaScript, since bin/ needs the cache before any TypeScript can run.
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/**
 * Lispref's whole cache. An empty variable counts as unset.
 * @param {Record<string, string | undefined>} env
 * @param {NodeJS.Platform} platform
 */
export function cacheFolder(env, platform = process.platform) {
  if (env.LISPREF_CACHE) return resolve(env.LISPREF_CACHE);
  const home = env.HOME || homedir();
  if (platform === "win32") return resolve(env.LOCALAPPDATA || join(home, "AppData", "Local"), "lispref");
  if (platform === "darwin") return resolve(home, "Library", "Caches", "lispref");
  // The XDG specification says to ignore a relative path.
  return resolve(
    env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : join(home, ".cache"),
    "lispref",
  );
}
