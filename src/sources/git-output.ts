/** Reads what git prints, its HTTP and packet traces included, to learn why it failed. */

/**
 * - `missing`: there is no git.
 * - `unreachable`: the host gave no sign of life.
 * - `refused`: the host turned a request down, and may take it later.
 * - `broken`: the answer stopped halfway.
 * - `failed`: asking again would not help.
 */
export type GitFault = "missing" | "unreachable" | "refused" | "broken" | "failed";

export interface HttpAnswer {
  status: number;
  /** By their names in lower case. */
  headers: Map<string, string>;
}

/** The message is a clause that says why git did not do its job. */
export class GitError extends Error {
  override name = "GitError";
  readonly kind: GitFault;
  /** The host's last answer. */
  readonly answer: HttpAnswer | undefined;
  /** How long git waited in silence before it was ended. */
  readonly silentMilliseconds: number;

  constructor(kind: GitFault, message: string, details: { answer?: HttpAnswer; silentMilliseconds?: number } = {}) {
    super(message);
    this.kind = kind;
    this.answer = details.answer;
    this.silentMilliseconds = details.silentMilliseconds ?? 0;
  }
}

const HTTP_TRACE = /^(<= Recv|=> Send|== Info)/;
const PASSING_STATUSES = [401, 408, 425, 429, 500, 502, 503, 504];
/** GitHub also refuses inside an answer whose status is 200. */
const PASSING_REFUSAL = /(^remote error:|\bERR) .*(temporar|retry|try again|rate.?limit|too many)/i;
const SSH_UNREACHABLE = /^ssh: |Permission denied \(|Host key verification failed/;
const BROKEN_CONNECTION =
  /RPC failed|early EOF|unexpected disconnect|hung up|still expected|expected (flush|response end)|unable to access|Could not read from remote|index-pack/i;
const LASTING_FAULT = /not our ref|unadvertised object|not found|does not appear to be|No space left|quota exceeded/i;
const MOST_MESSAGES = 20;

/** The traces may hold a password, so they are read as they come, and never kept. */
export class GitOutput {
  #unfinished = "";
  readonly #messages: string[] = [];
  #answer: HttpAnswer | undefined;
  #isAskingProxy = false;
  #hasAsked = false;
  #hasPackets = false;
  usesHttp = false;
  hasFatalError = false;

  get hasAnswered(): boolean {
    return this.#answer !== undefined || this.#hasPackets;
  }

  add(text: string): void {
    const lines = (this.#unfinished + text).split(/[\r\n]/);
    this.#unfinished = lines.pop() ?? "";
    for (const line of lines) {
      if (HTTP_TRACE.test(line)) this.#addHttp(line);
      else if (line.startsWith("packet: ")) this.#hasPackets ||= /^packet: +\S+< /.test(line);
      else if (line.trim()) this.#addMessage(line.trim());
    }
  }

  #addMessage(line: string): void {
    if (this.hasFatalError) return;
    this.hasFatalError = line.startsWith("fatal: ");
    if (this.#messages.push(line) > MOST_MESSAGES) this.#messages.shift();
  }

  #addHttp(line: string): void {
    this.usesHttp = true;
    const method = /^=> Send header: (GET|POST|CONNECT) /.exec(line)?.[1];
    if (method) {
      // A proxy's answer to CONNECT says nothing of the host.
      this.#isAskingProxy = method === "CONNECT";
      this.#hasAsked ||= !this.#isAskingProxy;
    }
    const header = this.#isAskingProxy ? undefined : /^<= Recv header: (.+)/.exec(line)?.[1];
    if (header === undefined) return;
    const status = /^HTTP\/[\d.]+ (\d{3})/.exec(header)?.[1];
    const [, name, value = ""] = /^([\w-]+):(.*)/.exec(header) ?? [];
    if (status) this.#answer = { status: Number(status), headers: new Map() };
    else if (name) this.#answer?.headers.set(name.toLowerCase(), value.trim());
  }

  /** For a git that was ended because nothing arrived. */
  stall(silentMilliseconds: number): GitError {
    const kind = this.hasAnswered ? "broken" : "unreachable";
    return new GitError(kind, `nothing arrived for ${silentMilliseconds / 1000} s`, { silentMilliseconds });
  }

  /** For a git that failed by itself. `otherwise` is the cause to give if it printed none. */
  failure(otherwise: string): GitError {
    const answer = this.#answer;
    const cause = this.#cause() ?? otherwise;
    if (answer && answer.status >= 300) {
      const isPassing = PASSING_STATUSES.includes(answer.status) || answer.headers.has("retry-after");
      return new GitError(isPassing ? "refused" : "failed", describeStatus(answer.status), { answer });
    }
    return new GitError(this.#kindOf(cause), cause.replace(/^unable to access '[^']*': /, ""));
  }

  #kindOf(cause: string): GitFault {
    const says = (pattern: RegExp) => this.#messages.some((line) => pattern.test(line));
    if (PASSING_REFUSAL.test(cause)) return "refused";
    if (says(SSH_UNREACHABLE) || (!this.#hasAsked && says(/unable to access 'http/))) return "unreachable";
    return says(BROKEN_CONNECTION) && !says(LASTING_FAULT) ? "broken" : "failed";
  }

  /** Git's first error names the cause, and the later ones only follow from it. */
  #cause(): string | undefined {
    const index = this.#messages.findIndex((line) => /^(fatal|error|ssh): /i.test(line));
    const error = this.#messages[index]?.replace(/^\w+: /, "");
    // This one follows the words of ssh itself.
    return error?.startsWith("Could not read from remote") ? (this.#messages[index - 1] ?? error) : error;
  }
}

function describeStatus(status: number): string {
  if (status === 401)
    return "the host asks for a password (HTTP 401), as it may when busy or for an unknown repository";
  if (status === 404) return "the repository was not found (HTTP 404)";
  if (status === 429) return "the host has had too many requests (HTTP 429)";
  return `the host answers with HTTP ${status}`;
}
