import { expect, test } from "vitest";
import { Backoff, PATIENCE_MILLISECONDS, retryAfterMilliseconds } from "../../src/sources/backoff.ts";
import { GitError } from "../../src/sources/git-output.ts";

const answer = (headers) => ({ status: 429, headers: new Map(Object.entries(headers)) });
const refused = (headers = {}) => new GitError("refused", "", { answer: answer(headers) });

/** The verdicts on one request that fails each time. */
function failUntilGivenUp(backoff, error) {
  const verdicts = [backoff.afterFailure(error)];
  while (verdicts.at(-1).next === "retry") verdicts.push(backoff.afterFailure(error));
  return verdicts;
}

test.each([
  [{ "retry-after": "7" }, 7000],
  [{ "retry-after": "Mon, 02 Mar 2026 10:00:30 GMT" }, 30_000],
  [{ "retry-after": "Monday, 02-Mar-26 10:00:30 GMT" }, 30_000],
  [{ "retry-after": "Mon Mar  2 10:00:30 2026" }, 30_000],
  [{ "retry-after": "Mon, 02 Mar 2026 15:00:30 GMT", date: "Mon, 02 Mar 2026 15:00:10 GMT" }, 20_000],
  [{ "retry-after": "Mon, 02 Mar 2026 09:00:00 GMT" }, 0],
  [{ "retry-after": "-5" }, 0],
  [{ "retry-after": "soon" }, 0],
  [{}, 0],
])("at ten o'clock, %j asks for %i ms", (headers, milliseconds) => {
  expect(retryAfterMilliseconds(answer(headers), Date.UTC(2026, 2, 2, 10))).toBe(milliseconds);
});

test("the waits double, with up to a quarter of jitter", () => {
  const verdicts = failUntilGivenUp(new Backoff(500), refused());
  expect(verdicts.pop()).toEqual({ next: "give up request", wait: 0 });
  expect(verdicts).toHaveLength(6);
  for (const [index, { wait }] of verdicts.entries()) {
    expect(wait).toBeGreaterThanOrEqual(500 * 2 ** index);
    expect(wait).toBeLessThan(625 * 2 ** index);
  }
});

test("a host that refuses all gets fewer tries for later sources, until it takes a request", () => {
  const backoff = new Backoff(500);
  const tries = () => failUntilGivenUp(backoff, refused()).length;
  expect([tries(), tries(), tries(), tries()]).toEqual([7, 5, 3, 3]);
  backoff.afterSuccess();
  expect(tries()).toBe(7);
});

test("the wait that a host asks for also holds for the next source", () => {
  const verdicts = failUntilGivenUp(new Backoff(1), refused({ "retry-after": "5" }));
  expect(verdicts.map(({ wait }) => wait)).toEqual(Array(7).fill(5000));
});

test.each([
  ["a minute each time", refused({ "retry-after": "60" }), 4],
  ["an hour", refused({ "retry-after": "3600" }), 1],
  ["silence", new GitError("broken", "", { silentMilliseconds: PATIENCE_MILLISECONDS / 2 }), 2],
])("a host that costs %s is given up", (_, error, tries) => {
  const verdicts = failUntilGivenUp(new Backoff(500), error);
  expect(verdicts).toHaveLength(tries);
  expect(verdicts.at(-1).next).toBe("give up host");
});

test("a host that is not there is tried again only if it was there before", () => {
  const verdicts = (backoff) => failUntilGivenUp(backoff, new GitError("unreachable", "")).map(({ next }) => next);
  expect(verdicts(new Backoff(500))).toEqual(["give up host"]);
  const known = new Backoff(500);
  known.afterSuccess();
  expect(verdicts(known)).toEqual(["retry", "retry", "give up host"]);
});
