import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readSettings, SETTING_NAMES } from "./settings.js";
import { variableOf } from "./variables.js";

it("reads sizes, lists and switches as people write them", () => {
  const settings = readSettings({
    REDIS_URL: "redis://:a,b@one:1, rediss://two",
    ATEN_REDIS_CLUSTER: "1",
    ATEN_API_KEYS: " a , b\r",
    ATEN_MAX_STORE_BYTES: "2 GB",
    ATEN_MAX_UPLOAD_BYTES: "1000",
    ATEN_MAX_JOBS: "",
  });
  expect(settings).toMatchObject({
    redisUrl: ["redis://:a,b@one:1", "rediss://two"],
    redisCluster: true,
    apiKeys: ["a", "b"],
    maxStoreBytes: 2 ** 31,
    maxUploadBytes: 1000,
    maxJobs: 1000,
  });
});

it.each([
  ["ATEN_MAX_CELLS", "1e9"],
  ["ATEN_MAX_JOBS", "0"],
  ["ATEN_THREADS", "1.5"],
  ["ATEN_MAX_STORE_BYTES", "1.5gb"],
  ["ATEN_MAX_UPLOAD_BYTES", "3gb"],
  ["ATEN_JOB_TIMEOUT_SECONDS", "99999999"],
  ["ATEN_REDIS_PREFIX", "{a}"],
  ["ATEN_REDIS_CLUSTER", "true"],
  ["ATEN_API_KEYS", ","],
  ["REDIS_URL", "localhost:6379"],
  ["REDIS_URL", "redis://one,redis://two"],
])("refuses %s=%s by name", (variable, value) => {
  expect(() => readSettings({ [variable]: value })).toThrow(variable);
});

it("reports every bad setting at once, without quoting secrets", () => {
  const env = { REDIS_URL: "redis://:hush#@host", ATEN_API_KEYS: "hush hush", ATEN_THREADS: "x" };
  expect(() => readSettings(env)).toThrow(/REDIS_URL.*ATEN_API_KEYS.*ATEN_THREADS/s);
  expect(() => readSettings(env)).not.toThrow("hush");
});

it("has every setting in the manual", () => {
  const manual = readFileSync(new URL("../../../../docs/operating.md", import.meta.url), "utf8");
  const documented = [...manual.matchAll(/^\| `((?:ATEN|REDIS)_\w+)` \|/gm)].map(
    ([, name]) => name,
  );
  expect(documented.sort()).toEqual(SETTING_NAMES.map(variableOf).sort());
});
