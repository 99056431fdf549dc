import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cases } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { inTown } from "./aten.fixture.js";

const run = inTown({ "trap.json": cases.find(({ name }) => name === "greedy-trap").network });

it("prints a table, and a wrong answer beside the right one", async () => {
  const { stdout } = await run("compare trap.json");
  expect(stdout).toMatch(/^ +method1 +method2 +method3 +aten-paper +aten$/m);
  expect(stdout).toMatch(/^ {2}too long +[1-9]\d* +0 +0 +0 +0$/m);
  expect(stdout).toMatch(/The worst of method1 is A → E: .*585 s.*Truly it is A → E: .*425 s/s);
});

it("prints JSON, and writes the four charts", async () => {
  const { wait, methods } = JSON.parse((await run("compare trap.json --json --charts a/b")).stdout);
  expect(wait).toBe("none");
  expect(methods.map(({ name }) => name).join()).toBe("method1,method2,method3,aten-paper,aten");
  expect(methods[4]).toMatchObject({ nodes: expect.any(Number), tooShort: 0, tooLong: 0 });
  expect(readdirSync(join(run.cwd, "a/b")).filter((name) => name.endsWith(".svg"))).toHaveLength(4);
});
