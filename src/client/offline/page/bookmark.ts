/**
 * The offline page's address names the saved parts. When a browser deletes all of a site's storage, as Safari does,
 * a bookmark or an open tab is the only trace of the copy that is left.
 */

const PREFIX = "#saved=";

export function foldersInAddress(): string[] {
  try {
    return location.hash.startsWith(PREFIX)
      ? location.hash.slice(PREFIX.length).split(",").map(decodeURIComponent)
      : [];
  } catch {
    return [];
  }
}

export function putInAddress(folders: string[]): void {
  const names = folders.map((folder) => encodeURIComponent(folder).replaceAll("%2F", "/"));
  const hash = names.length > 0 ? PREFIX + names.join(",") : "";
  const isChange = hash ? hash !== location.hash : location.hash.startsWith(PREFIX);
  if (isChange) setHash(hash);
}

/** Changes the address without a new step in the history. */
export const setHash = (hash: string) => history.replaceState(null, "", location.pathname + location.search + hash);
