import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ApiClient, stopChildren } from "@aten-transit/testing/service";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  gitUrl,
  packAll,
  projectWith,
  ROOT,
  run,
  serveIn,
  userEnvironment,
} from "./installs.fixture.js";

const tarballs = packAll();
const tool = (name, ...args) => run(join(ROOT, "tools/node_modules/.bin", name), args, ROOT);
afterAll(stopChildren);

describe.each(tarballs.map((path) => [path.split("/").at(-1), path]))("%s", (name, path) => {
  it("is clean under publint", () => {
    expect(tool("publint", "run", "--strict", path)).toContain("All good");
  });

  it("has a README and the licence, and no tests", () => {
    const files = run("tar", ["-tzf", path], ROOT);
    expect(files).toMatch(/^package\/README\.md$/m);
    expect(files).toMatch(/^package\/LICENSE$/m);
    expect(files).not.toMatch(/\.(test|fixture)\./);
  });

  it("is clean under attw", () => {
    // A problem makes it exit with an error. The command has no module to import, and so no types.
    const verdict = name.includes("-cli-") ? "does not contain types" : "🟢 (ESM)";
    expect(tool("attw", path, "--profile", "esm-only")).toContain(verdict);
  });
});

describe.each([
  ["the tarballs", () => tarballs, "@aten-transit/"],
  ["the git URL, without pnpm", () => [gitUrl()], "aten-transit/"],
])("a project that installs %s", (_, packages, prefix) => {
  let folder: string;
  const inProject = (command, ...args) => run(command, args, folder, userEnvironment(folder));
  beforeAll(() => {
    folder = projectWith(packages());
  });

  it("compiles and runs a typed program", () => {
    const program = readFileSync(new URL("./consumer.ts", import.meta.url), "utf8");
    writeFileSync(join(folder, "consumer.ts"), program.replaceAll("@aten-transit/", prefix));
    const options = ["--strict", "--module", "nodenext", "--target", "es2023", "consumer.ts"];
    inProject(join(ROOT, "node_modules/.bin/tsc"), ...options);
    expect(JSON.parse(inProject("node", "consumer.js"))).toEqual({
      route: 430,
      cell: 430,
      method2: 430,
      methods: 5,
      cutOff: 16,
      // The 08:30 from Ashby, and the 09:00 from Cross, which arrives at 09:16.
      timetable: 3960,
      jobs: 9710,
      written: "csv,wide,json,bin,parquet,omx",
      refusal: "invalid_option",
      missing: true,
      link: "http://127.0.0.1/transit/v1/matrices/j/result?format=bin",
    });
  });

  it("finds the JSON Schema, and core by its shortest name", () => {
    const program = `
      const { expand } = await import("${prefix === "aten-transit/" ? "aten-transit" : `${prefix}core`}");
      const schema = new URL(import.meta.resolve("${prefix}loader/network.schema.json"));
      console.log(typeof expand, JSON.parse(fs.readFileSync(schema)).title);`;
    expect(inProject("node", "--input-type=module", "-e", program)).toBe("function Network\n");
  });

  it("has the command, which asks a timetable and counts what can be reached", () => {
    const pair = ["--origins", "Ashby", "--destinations", "Edge"];
    const times = inProject("aten", "matrix", "examples/valley", "--depart", "08:10", ...pair);
    expect(times).toContain("A,E,3960");
    const zones = [
      "--places",
      "examples/nyc-zones.geojson",
      "--opportunities",
      "jobs",
      "--within",
      "30min",
    ];
    const scores = inProject("aten", "accessibility", "examples/nyc-subway.json", ...zones);
    expect(scores).toContain("z001,jobs,1800,9710");
  });

  it("has the command, which serves the page and computes a job", async () => {
    inProject("aten", "matrix", "examples/nyc-subway.json", "--threads", "2", "-o", "od.bin");
    const local = readFileSync(join(folder, "od.bin"));
    expect(local).toHaveLength(4 * 496 * 496);

    const { url, networkId } = await serveIn(folder);
    const api = new ApiClient(url);
    const id = await api.submit({ networkId });
    expect(local.equals(new Uint8Array((await api.cells(id)).buffer))).toBe(true);
    expect((await api.get(`/v1/matrices/${id}/result?format=omx`)).status).toBe(200);

    const program = `
      const { AtenClient } = await import("${prefix}client");
      const { matrices } = new AtenClient("${url}");
      const { id } = await matrices.run({ networkId: "${networkId}" });
      console.log((await matrices.result(id)).seconds[0][1]);`;
    expect(Number(inProject("node", "--input-type=module", "-e", program))).toBe(
      local.readUInt32LE(4),
    );

    const page = await (await api.get("/")).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
    for (const path of [new URL(script, url).pathname, "/docs", "/openapi.json"]) {
      expect((await api.get(path)).status, path).toBe(200);
    }
  });
});
