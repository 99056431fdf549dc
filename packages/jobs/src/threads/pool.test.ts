import { Worker } from "node:worker_threads";
import { afterEach, expect, it } from "vitest";
import { ThreadPool } from "./pool.js";

const ENTRY = `
  const { threadId } = require("node:worker_threads");
  import("${new URL("../../dist/threads/serve.js", import.meta.url)}").then(({ serveTasks }) =>
    serveTasks({
      id: () => threadId,
      spin() { for (;;); },
      exit: () => process.exit(3),
      fail() { throw new RangeError("too far"); },
    }));`;

let pool: ThreadPool<Record<string, (input: null) => unknown>>;
const open = (size) => {
  pool = new ThreadPool({ start: () => new Worker(ENTRY, { eval: true }), size });
};
afterEach(() => pool.close());

it("keeps a thread whose task throws, and replaces one that dies", async () => {
  open(1);
  const first = await pool.run("id", null);
  await expect(pool.run("fail", null)).rejects.toThrow("too far");
  expect(await pool.run("id", null)).toBe(first);
  const [dying, next] = [pool.run("exit", null), pool.run("id", null)];
  await expect(dying).rejects.toThrow("code 3");
  expect(await next).not.toBe(first);
});

it("runs a lane's calls one at a time, leaving threads for other lanes", async () => {
  open(2);
  const stop = new AbortController();
  const spinning = pool.run("spin", null, { lane: "slow", signal: stop.signal });
  const behind = pool.run("id", null, { lane: "slow" });
  await pool.run("id", null, { lane: "quick" });
  expect(pool.waiting).toBe(1);
  stop.abort(new Error("gone"));
  await expect(spinning).rejects.toThrow("gone");
  expect(await behind).toBeTypeOf("number");
});

it("rejects running and waiting calls when it closes", async () => {
  open(1);
  const calls = Promise.allSettled([pool.run("spin", null), pool.run("id", null)]);
  await pool.close();
  expect((await calls).map(({ status }) => status)).toEqual(["rejected", "rejected"]);
});
