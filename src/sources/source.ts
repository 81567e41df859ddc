/** Files of one upstream commit. */
export interface Source {
  /** Its folder in a mirror and in the cache: `emacs-30.2`. */
  folder: string;
  /** Its name on the git host: `emacs-mirror/emacs`. */
  repository: string;
  commit: string;
  /** The files and folders that are needed, from the repository's root. */
  paths: string[];
  /** What the paths are, where a commit is downloaded in more than one part. */
  part?: string;
}
