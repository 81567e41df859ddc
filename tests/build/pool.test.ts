import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { Pool } from "../../src/build/pool.ts";
import { WorkerEnded } from "../../src/build/worker-process.ts";

/** A pool whose workers only note their calls. */
async function poolOf(size) {
  const workers = [];
  const startWorker = () => {
    const calls = [];
    const call = async (...words) => void calls.push(words.filter((word) => typeof word === "string").join(" "));
    workers.push({ calls, call, close: () => call("close") });
    return workers.at(-1);
  };
  const pool = new Pool({ size, startWorker });
  await pool.begin({}, () => {});
  const place = (options = {}, until = setImmediate()) =>
    pool.run((worker) => until.then(() => workers.indexOf(worker)), options);
  return { pool, workers, place };
}

test("a worker is started only for work that no other is free for, up to the pool's size", async () => {
  const { workers, place } = await poolOf(3);
  await place();
  await setImmediate();
  await place();
  expect(workers).toHaveLength(1);
  expect(new Set(await Promise.all(Array.from({ length: 9 }, () => place())))).toEqual(new Set([0, 1, 2]));
});

test("a group stays with its worker, and other work goes past it", async () => {
  const { place } = await poolOf(2);
  const slow = Promise.withResolvers();
  const grouped = [place({ group: "a" }, slow.promise), place({ group: "a" })];
  expect(await Promise.all([place(), place({ group: "b" })])).toEqual([1, 1]);
  slow.resolve();
  expect(await Promise.all(grouped)).toEqual([0, 0]);
});

test("work waits for what it needs", async () => {
  const { pool, place } = await poolOf(2);
  const order = [];
  const needed = place().then(() => order.push("needed"));
  await pool.run(async () => order.push("needing"), { after: [needed] });
  expect(order).toEqual(["needed", "needing"]);
});

test("once no more work will come, a finished group is released and an idle worker ends", async () => {
  const { pool, workers, place } = await poolOf(2);
  const slow = Promise.withResolvers();
  const [quick, long] = [place({ group: "a" }), place({ group: "b" }, slow.promise)];
  pool.drain();
  await quick;
  await setImmediate();
  expect(workers.map(({ calls }) => calls)).toEqual([["begin", "release a", "close"], ["begin"]]);
  slow.resolve();
  await long;
});

test("a pool that has shrunk ends a worker that it could have used", async () => {
  const { pool, workers, place } = await poolOf(2);
  const places = Promise.all(Array.from({ length: 5 }, () => place()));
  pool.drain();
  pool.shrink();
  expect(await places).toEqual([0, 1, 1, 1, 1]);
  expect(workers[0].calls).toContain("close");
});

test("a new job drops the waiting work, and stops the running", async () => {
  const { pool, workers, place } = await poolOf(1);
  const results = Promise.allSettled([place(), place()]);
  await pool.begin({}, () => {});
  await place();
  expect((await results).map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  expect(workers[0].calls).toEqual(["begin", "stop", "begin"]);
});

test("a worker that has ended is replaced", async () => {
  const { pool, place } = await poolOf(1);
  await expect(pool.run(() => Promise.reject(new WorkerEnded("Ended")), { group: "a" })).rejects.toThrow("Ended");
  expect(await place({ group: "a" })).toBe(1);
});
