import { execSync } from "node:child_process";
import { join } from "node:path";
import { spawnApi, stopChildren } from "@aten-transit/testing/service";
import { afterAll, expect, it } from "vitest";
import { inTown } from "./aten.fixture.js";

afterAll(stopChildren);

it("prints a request that works when pasted, and stops cleanly", async () => {
  const { child, api } = await spawnApi({}, [join(inTown().cwd, "town.json")]);
  const [request] = await child.waitFor(/curl .*\n/);
  expect(child.output).toContain("results do not outlive it");
  const job = JSON.parse(execSync(request, { stdio: "pipe" }));
  expect([...(await api.cells(job.id))].slice(0, 4)).toEqual([0, 250, 350, 795]);
  expect(await child.stop("SIGTERM")).toBe(0);
});
