import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Backoff, retryAfterMilliseconds } from "./backoff.ts";
import { Credentials, withoutCredentials } from "./credentials.ts";
import { GitError } from "./git-output.ts";
import type { SourceSettings } from "./settings.ts";

export interface HostOptions {
  settings: SourceSettings;
  onProgress?: ((message: string) => void) | undefined;
  /** Ends a download; the promise is then rejected with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const MOST_REDIRECTS = 5;

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} minutes`;
}

/** The upstream, for the length of one run. What one download learns of it holds for the next. */
export class GitHost {
  readonly #options: HostOptions;
  readonly #credentials: Credentials | undefined;
  readonly #backoff: Backoff;
  /** The addresses of the repositories that have moved within the host. */
  readonly #moved = new Map<string, string>();
  #lastWorked: Credentials | undefined;
  #wait = 0;
  #lastingFault: GitError | undefined;

  constructor(options: HostOptions) {
    this.#options = options;
    this.#credentials = Credentials.of(options.settings);
    this.#lastWorked = this.#credentials;
    this.#backoff = new Backoff(options.settings.retryMilliseconds);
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
  async ask(repository: string, request: (configuration: string[]) => Promise<void>): Promise<void> {
    let redirects = 0;
    let hasSwitched = false;
    let credentials = this.#lastWorked;
    for (;;) {
      if (this.#lastingFault) throw this.#lastingFault;
      await this.#pause();
      const address = this.#moved.get(repository) ?? this.addressOf(repository);
      try {
        await request([`remote.origin.url=${address}`, ...(credentials?.configurationFor(address) ?? [])]);
        this.#lastWorked = credentials;
        return this.#backoff.afterSuccess();
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        error.message = withoutCredentials(this.#credentials?.hideIn(error.message) ?? error.message);
        const moved = credentials && movedWithinHost(address, error);
        if (moved && redirects++ < MOST_REDIRECTS) {
          this.#moved.set(repository, moved);
          continue;
        }
        const next = this.#credentialsAfter(error, credentials);
        if (next === credentials || hasSwitched || retryAfterMilliseconds(error.answer) > 0) this.#backOff(error);
        else this.#options.onProgress?.(`Trying ${next ? "with" : "without"} the token: ${error.message}`);
        hasSwitched ||= next !== credentials;
        credentials = next;
      }
    }
  }

  async #pause(): Promise<void> {
    const { signal } = this.#options;
    await sleep(this.#wait, undefined, { signal }).catch(() => signal?.throwIfAborted());
    this.#wait = 0;
  }

  /** The sources are public, so neither an expired token nor a redirect that it may not follow costs the download. */
  #credentialsAfter({ answer, kind }: GitError, sent: Credentials | undefined): Credentials | undefined {
    const isRejected = answer !== undefined && (answer.status === 401 || kind === "failed");
    if (sent) return isRejected ? undefined : sent;
    return isRejected || kind === "refused" ? this.#credentials : undefined;
  }

  /** Throws unless the request is to be tried again. */
  #backOff(error: GitError): void {
    const { next, wait } = this.#backoff.afterFailure(error);
    this.#wait = wait;
    if (next === "retry") {
      this.#options.onProgress?.(`Trying again in ${duration(wait)}: ${error.message}`);
      return;
    }
    const asked = retryAfterMilliseconds(error.answer);
    if (asked > 0) error.message += `, and asks to wait ${duration(asked)}`;
    if (next === "give up host") this.#lastingFault = error;
    throw error;
  }
}

/** The repository's new address, if the answer is a redirect that keeps the scheme, the host and the port. */
function movedWithinHost(address: string, { answer }: GitError): string | undefined {
  const location = answer && answer.status < 400 && answer.headers.get("location");
  const target = location ? URL.parse(location, `${address}/info/refs`) : null;
  const path = target && /^([^=]*)\/info\/refs$/.exec(target.pathname)?.[1];
  return path && target.origin === URL.parse(address)?.origin ? target.origin + path : undefined;
}
