/** Files of one upstream commit. */
export interface Source {
  /** Its folder in a mirror and in the cache: `emacs-30.2`. */
  folder: string;
  /** Below the upstream prefix: `emacs-mirror/emacs`. */
  repository: string;
  commit: string;
  /** The files and folders that are needed, from the repository's root. */
  paths: string[];
}
