import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { tempFolder } from "@aten-transit/testing";
import { afterEach, expect, it } from "vitest";
import { ThreadPool } from "./pool.js";

const entry = pathToFileURL(join(tempFolder(), "entry.mjs"));
writeFileSync(
  entry,
  `import { threadId } from "node:worker_threads";
  import { serveTasks } from "${new URL("../dist/serve.js", import.meta.url)}";
  export default serveTasks({
    id: () => threadId,
    meet(arrived) {
      Atomics.add(arrived, 0, 1);
      while (Atomics.load(arrived, 0) < 2) Atomics.wait(arrived, 0, 1, 10);
      return threadId;
    },
    spin() { for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10); },
    exit: () => process.exit(3),
    fail() { throw new RangeError("too far"); },
  });`,
);

let pool: ThreadPool<Record<string, (input: unknown) => unknown>>;
const open = (size, options = {}) => {
  pool = new ThreadPool({ entry, size, ...options });
};
afterEach(() => pool.close());

it("keeps a thread whose task throws, and replaces one that dies", async () => {
  open(1);
  const first = await pool.run("id", null);
  await expect(pool.run("fail", null)).rejects.toThrow("too far");
  expect(await pool.run("id", null)).toBe(first);
  const [dying, next] = [pool.run("exit", null), pool.run("id", null)];
  await expect(dying).rejects.toThrow("code: 3");
  expect(await next).not.toBe(first);
});

it("runs a lane's calls one at a time, leaving threads for other lanes", async () => {
  open(2);
  const stop = new AbortController();
  const spinning = pool.run("spin", null, { lane: "slow", signal: stop.signal });
  const behind = pool.run("id", null, { lane: "slow" });
  await pool.run("id", null, { lane: "quick" });
  expect(pool.calls).toBe(2);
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

it("takes a lane back to the thread that has its cache", async () => {
  open(2);
  const arrived = new Int32Array(new SharedArrayBuffer(4));
  const [a, b] = await Promise.all(["a", "b"].map((lane) => pool.run("meet", arrived, { lane })));
  expect(await pool.run("id", null, { lane: "b" })).toBe(b);
  expect(await pool.run("id", null, { lane: "a" })).toBe(a);
});

it("serves the call behind one that is stopped, and ends a thread left idle", async () => {
  open(1, { idleSeconds: 0.01 });
  const stop = new AbortController();
  const spinning = pool.run("spin", null, { signal: stop.signal });
  const behind = pool.run("id", null);
  stop.abort(new Error("gone"));
  await expect(spinning).rejects.toThrow("gone");
  const thread = await behind;
  await sleep(50);
  expect(await pool.run("id", null)).not.toBe(thread);
});
