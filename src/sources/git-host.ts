import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Credentials, withoutCredentials } from "./credentials.ts";
import type { Connection } from "./git.ts";
import { GitError, type GitFault } from "./git-error.ts";
import type { SourceSettings } from "./settings.ts";

export interface HostOptions {
  settings: SourceSettings;
  onProgress?: ((message: string) => void) | undefined;
  /** Ends a download; the promise is then rejected with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** With waits that double from half a second, seven outlast a refusal of a minute. */
const RETRIES_AFTER_REFUSAL = 7;
const FEW_RETRIES = 2;

/** The upstream, for the length of one run. What one download learns of it holds for the next. */
export class GitHost {
  readonly #options: HostOptions;
  readonly #credentials: Credentials | undefined;
  /** Whether the last request that succeeded had the token from the start. */
  #takesToken = true;
  #hasAnswered = false;
  /** Whether a request has used up its retries since the last success. */
  #isFailing = false;
  #lastingFault: GitError | undefined;

  constructor(options: HostOptions) {
    this.#options = options;
    this.#credentials = Credentials.of(options.settings);
  }

  /** Why no more is asked of the host in this run. */
  get lastingFault(): GitError | undefined {
    return this.#lastingFault;
  }

  /** It holds no password. Git runs in another folder, so an upstream that is a relative path is made absolute. */
  addressOf(repository: string): string {
    const upstream = withoutCredentials(this.#options.settings.upstream);
    return upstream.includes(":") ? `${upstream}/${repository}` : resolve(upstream, repository);
  }

  /** Calls `request` until it succeeds, or there is no hope. Its argument makes `repository` git's remote `origin`. */
  async ask(repository: string, request: (connection: Connection) => Promise<void>): Promise<void> {
    let sendsToken = this.#takesToken;
    for (let retries = 0, hasSwitched = false; ; ) {
      const error = await this.#try(this.addressOf(repository), sendsToken, request);
      if (!error) return;
      // The sources are public, so neither an expired token nor a redirect that it may not follow costs the download.
      const isRejected = error.status === 401 || (error.status !== undefined && error.kind === "failed");
      const switches = this.#credentials !== undefined && (sendsToken ? isRejected : error.kind === "refused");
      if (switches) sendsToken = !sendsToken;
      if (switches && !hasSwitched) {
        this.#options.onProgress?.(`Trying ${sendsToken ? "with" : "without"} the token: ${error.message}`);
        hasSwitched = true;
      } else await this.#backOff(error, retries++);
    }
  }

  async #try(
    address: string,
    sendsToken: boolean,
    request: (connection: Connection) => Promise<void>,
  ): Promise<GitError | undefined> {
    if (this.#lastingFault) throw this.#lastingFault;
    const { configuration = [], variables } =
      (sendsToken ? this.#credentials?.sentAlways(address) : this.#credentials?.sentOnDemand(address)) ?? {};
    try {
      await request({ configuration: [`remote.origin.url=${address}`, ...configuration], variables });
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.#hasAnswered ||= error.kind !== "unreachable";
      error.message = withoutCredentials(this.#credentials?.hideIn(error.message) ?? error.message);
      return error;
    }
    this.#takesToken = sendsToken;
    this.#hasAnswered = true;
    this.#isFailing = false;
    return undefined;
  }

  #retriesAfter(fault: GitFault): number {
    if (fault === "missing" || fault === "failed" || !this.#hasAnswered) return 0;
    // Otherwise a host that refuses all would cost the full wait for each source.
    return fault === "refused" && !this.#isFailing ? RETRIES_AFTER_REFUSAL : FEW_RETRIES;
  }

  /** Waits until the request is to be tried again, or else throws. */
  async #backOff(error: GitError, retries: number): Promise<void> {
    const { settings, onProgress, signal } = this.#options;
    const { kind } = error;
    if (retries >= this.#retriesAfter(kind)) {
      if (kind === "missing" || kind === "unreachable" || (kind === "broken" && this.#isFailing))
        this.#lastingFault = error;
      this.#isFailing ||= kind !== "failed";
      throw error;
    }
    // The jitter keeps runs that were refused together from coming back together.
    const wait = settings.retryMilliseconds * 2 ** retries * (1 + Math.random() / 4);
    onProgress?.(`Trying again in ${Math.ceil(wait / 1000)} s: ${error.message}`);
    await sleep(wait, undefined, { signal }).catch(() => signal?.throwIfAborted());
  }
}
