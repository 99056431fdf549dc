import { expect, it } from "vitest";
import { Access } from "./access.js";

it.each(["127.0.0.1", "127.8.0.1", "::1", "localhost"])("may listen on %s without keys", (host) =>
  expect(new Access([], false).checkHost(host)).resolves.toBeUndefined(),
);

it.each(["0.0.0.0", "::", "192.0.2.1"])("needs keys or the flag to listen on %s", async (host) => {
  await expect(new Access([], false).checkHost(host)).rejects.toThrow("--allow-insecure");
  await expect(new Access([], true).checkHost(host)).resolves.toBeUndefined();
  await expect(new Access(["key"], false).checkHost(host)).resolves.toBeUndefined();
});

it("derives the same owner from a key in every release, or its data would be orphaned", () => {
  // The first 96 bits of the SHA-256 of "abc", from FIPS 180.
  expect(new Access(["abc"], false).owners).toEqual(["ba7816bf8f01cfea414140de"]);
});
