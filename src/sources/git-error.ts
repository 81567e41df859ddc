/** Why git failed, by what it printed. */

/**
 * - `missing`: there is no git.
 * - `unreachable`: the host gave no sign of life.
 * - `refused`: the host turned a request down, and may take it later.
 * - `broken`: the answer stopped halfway.
 * - `failed`: asking again would not help.
 */
export type GitFault = "missing" | "unreachable" | "refused" | "broken" | "failed";

/** The message is a clause that says why git did not do its job. */
export class GitError extends Error {
  override name = "GitError";
  readonly kind: GitFault;
  /** Of the host's last HTTP answer. */
  readonly status: number | undefined;

  constructor(kind: GitFault, message: string, status?: number) {
    super(message);
    this.kind = kind;
    this.status = status;
  }
}

const PASSING_STATUSES = [401, 408, 425, 429, 500, 502, 503, 504];
const STATUS_MEANINGS: Record<number, string> = {
  401: "the host asks for a password (HTTP 401), as it may when busy or for an unknown repository",
  404: "the repository was not found (HTTP 404)",
  429: "the host has had too many requests (HTTP 429)",
};

/** The first that matches what git printed decides. */
const FAULTS: [GitFault, RegExp][] = [
  // GitHub also refuses inside an answer whose status is 200.
  ["refused", /(remote error:|\bERR) .*(temporar|retry|try again|rate.?limit|too many)/i],
  ["unreachable", /^ssh: |Permission denied \(|Host key verification failed/m],
  ["unreachable", /unable to access .*': .*(resolve|to connect|'t connect|CONNECT|certificate|too slow|timed out)/],
  ["failed", /not our ref|unadvertised object|not found|does not appear to be|No space left|quota exceeded/i],
  ["broken", /RPC failed|early EOF|unexpected disconnect|hung up|still expected|expected (flush|response end)/i],
  ["broken", /unable to access|Could not read from remote|index-pack/i],
];

function statusIn(printed: string): number | undefined {
  if (/could not read (Username|Password)|unable to get password|Authentication failed/.test(printed)) return 401;
  if (/^fatal: repository 'http.*' not found/m.test(printed)) return 404;
  return Number(/(?:URL returned error:|RPC failed; HTTP) ([345]\d\d)/.exec(printed)?.[1]) || undefined;
}

/** Git's first error names the cause, and the later ones only follow from it. */
function causeIn(printed: string): string | undefined {
  const lines = printed.split(/[\r\n]+/);
  const index = lines.findIndex((line) => /^(fatal|error|ssh): /i.test(line));
  const error = lines[index]?.replace(/^\w+: (unable to access '[^']*': )?/, "");
  // This one follows the words of ssh itself.
  if (error?.startsWith("Could not read from remote")) return lines[index - 1] ?? error;
  return error?.replace(/.*Operation too slow.* (\d+) seconds/, "nothing arrived for $1 s");
}

/** `otherwise` is the cause to give if git printed none. */
export function gitErrorOf(printed: string, otherwise: string): GitError {
  const status = statusIn(printed);
  if (status) {
    const meaning = STATUS_MEANINGS[status] ?? `the host answers with HTTP ${status}`;
    return new GitError(PASSING_STATUSES.includes(status) ? "refused" : "failed", meaning, status);
  }
  const [kind = "failed"] = FAULTS.find(([, pattern]) => pattern.test(printed)) ?? [];
  return new GitError(kind, causeIn(printed) ?? otherwise);
}
