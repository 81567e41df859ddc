import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { cacheFolder } from "../cache-folder.js";

export interface SourceSettings {
  /** A folder that holds a folder for each source. It is only read. */
  mirror: string | undefined;
  /** Lispref's whole cache. Sources use its subfolder `sources`. */
  cache: string;
  /** What stands before a repository's name in its address, with no final slash. */
  upstream: string;
  /** For the host of `upstream`, and for no other. */
  token?: string | undefined;
  /** How long a download may receive nothing at all before it is given up. */
  stallMilliseconds: number;
  /** The wait before a request is tried again. It doubles with each try. */
  retryMilliseconds: number;
}

const GITHUB = "https://github.com";

type Environment = Record<string, string | undefined>;

/** A slash in a password would hide it from whatever keeps passwords out of messages. */
function withEncodedPassword(address: string): string {
  if (URL.canParse(address)) return address;
  return address.replace(/(?<=^https?:\/\/[^:/@]*:).*(?=@)/i, (password) =>
    password.replace(/[/?#]/g, encodeURIComponent),
  );
}

/** An empty variable counts as unset. */
export function sourceSettings(env: Environment, projectRoot: string, platform = process.platform): SourceSettings {
  const mirrorBeside = resolve(projectRoot, "../shared/manuals");
  const defaultMirror = existsSync(mirrorBeside) ? mirrorBeside : undefined;
  const upstream = withEncodedPassword(env.LISPREF_UPSTREAM || GITHUB).replace(/\/+$/, "");
  const githubToken = URL.parse(upstream)?.origin === GITHUB ? env.GH_TOKEN || env.GITHUB_TOKEN : undefined;
  return {
    mirror: env.LISPREF_MIRROR ? resolve(env.LISPREF_MIRROR) : defaultMirror,
    cache: cacheFolder(env, platform),
    upstream,
    token: (env.LISPREF_TOKEN || githubToken)?.trim() || undefined,
    stallMilliseconds: 15_000,
    retryMilliseconds: 500,
  };
}
