/** How long to wait before a request is tried again, and when to stop trying. */

import type { GitError, HttpAnswer } from "./git-output.ts";

/** The longest that a run waits for a host, in all, while no request succeeds. */
export const PATIENCE_MILLISECONDS = 180_000;
/** By how many requests in a row were given up. Otherwise a host that refuses all would cost the full wait per source. */
const RETRIES_AFTER_REFUSAL = [6, 4];
const FEWEST_RETRIES = 2;

/** What `Retry-After` asks for, as seconds or as a date. The date is by the host's clock, where it tells the time. */
export function retryAfterMilliseconds(answer: HttpAnswer | undefined, now = Date.now()): number {
  // The oldest of HTTP's three formats names no time zone.
  const timeOf = (date = "") => (/\d\d:\d\d/.test(date) ? Date.parse(date.replace(/( GMT)?$/, " GMT")) : Number.NaN);
  const value = answer?.headers.get("retry-after") ?? "";
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  return Math.max(0, timeOf(value) - (timeOf(answer?.headers.get("date")) || now)) || 0;
}

/** One run's record of a host. */
export class Backoff {
  readonly #firstMilliseconds: number;
  #hasAnswered = false;
  #retries = 0;
  #requestsGivenUp = 0;
  #waited = 0;

  constructor(firstMilliseconds: number) {
    this.#firstMilliseconds = firstMilliseconds;
  }

  afterSuccess(): void {
    this.#hasAnswered = true;
    this.#retries = this.#requestsGivenUp = this.#waited = 0;
  }

  /** `wait` comes before the next request to the host, whether that is the same one or not. */
  afterFailure(error: GitError): { next: "retry" | "give up request" | "give up host"; wait: number } {
    const { kind } = error;
    const asked = retryAfterMilliseconds(error.answer);
    if (kind === "missing" || (kind === "unreachable" && !this.#hasAnswered)) return { next: "give up host", wait: 0 };
    this.#hasAnswered = true;

    const afterRefusal = RETRIES_AFTER_REFUSAL[this.#requestsGivenUp] ?? FEWEST_RETRIES;
    const retries = kind !== "failed" && this.#retries < (kind === "refused" ? afterRefusal : FEWEST_RETRIES);
    // The jitter keeps runs that were refused together from coming back together.
    const doubled = this.#firstMilliseconds * 2 ** this.#retries * (1 + Math.random() / 4);
    const wait = Math.max(asked, retries ? doubled : 0);
    this.#waited += wait + error.silentMilliseconds;
    if (this.#waited > PATIENCE_MILLISECONDS) return { next: "give up host", wait };
    if (retries) {
      this.#retries++;
      return { next: "retry", wait };
    }
    this.#retries = 0;
    if (kind !== "failed") this.#requestsGivenUp++;
    return { next: kind === "unreachable" ? "give up host" : "give up request", wait };
  }
}
