import { get } from "node:http";
import { join } from "node:path";
import { inTown, TOWN } from "@aten-transit/testing";
import { ApiClient, spawnApi, spawnAten, stopChildren } from "@aten-transit/testing/service";
import { afterEach, describe, expect, it } from "vitest";
import {
  BACKENDS,
  expectProblem,
  jsonOf,
  sharedService,
} from "../../../packages/jobs/test/service.fixture.js";

const [ANN, BOB] = ["secret-of-the-first-team", "secret-of-the-second-team"];

describe.each(BACKENDS)("with keys, %s", (backend) => {
  const variables = { ATEN_API_KEYS: `${ANN}, ${BOB}`, ATEN_LOG_LEVEL: "debug" };
  const service = sharedService(backend, variables, [join(inTown().cwd, "town.json")]);
  const clients = () => [ANN, BOB].map((key) => new ApiClient(service.api.url, key));

  it("guards every /v1 route in the OpenAPI document, and no other", async () => {
    const { paths } = await jsonOf(service.api.get("/openapi.json"));
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [method, path.replace("{id}", "x")]),
    );
    expect(routes.length).toBeGreaterThan(10);
    for (const [method, path] of routes) {
      for (const authorization of ["", `Bearer ${ANN}x`, `Bearer ${ANN.slice(1)}`, ANN]) {
        const response = await fetch(service.api.url + path, {
          method,
          headers: { authorization },
        });
        expect(response.status, `${method} ${path}`).toBe(path.startsWith("/v1/") ? 401 : 200);
        if (!response.ok) expect(response.headers.get("www-authenticate")).toBe("Bearer");
      }
    }
  });

  it("shows a key only its own networks and jobs", async () => {
    const [ann, bob] = clients();
    const networkId = await ann.upload({ ...TOWN, name: "Private" });
    const sameKey = { "idempotency-key": "1" };
    const { id } = await jsonOf(ann.post("/v1/matrices", { networkId }, sameKey));
    const { resultUrl } = await ann.poll(id);

    const network = `/v1/networks/${networkId}`;
    for (const request of [
      bob.get(network),
      bob.get(`${network}/route?from=W&to=E`),
      bob.post(`${network}/impact`, { scenario: {} }),
      bob.delete(network),
      bob.post("/v1/matrices", { networkId }, sameKey),
    ]) {
      await expectProblem(request, 404, "network_not_found");
    }
    const job = `/v1/matrices/${id}`;
    for (const request of [bob.get(job), bob.get(resultUrl), bob.delete(job)]) {
      await expectProblem(request, 404, "job_not_found");
    }
    expect((await jsonOf(bob.get("/v1/matrices"))).items).toEqual([]);
    expect((await jsonOf(bob.get("/v1/networks"))).items).toMatchObject([{ name: "Town" }]);

    // A 200 would tell him that somebody else has the same network.
    expect((await bob.post("/v1/networks", { ...TOWN, name: "Private" })).status).toBe(201);
    await bob.delete(network);
    for (const path of [network, resultUrl]) expect((await ann.get(path)).status).toBe(200);
  });

  it("logs lines of JSON that hold no key, and stores none", async () => {
    await clients()[0].get(`/v1/matrices/last?key=${ANN}`);
    await service.child.waitFor(/"path":"\/v1\/matrices\/last".*\n/);
    const lines = service.child.output.split("\n").filter((line) => line.startsWith("{"));
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ level: "info", msg: "request", status: 404 }),
    );
    expect(service.child.output + (await service.redis?.keys())).not.toContain("secret-of");
  });
});

describe("without keys", () => {
  afterEach(stopChildren);

  it("listens on loopback, and does not answer other sites' pages", async () => {
    const { api, child } = await spawnApi();
    expect(child.output).toContain("Server listening at http://127.0.0.1:");
    const crossSite = api.post("/v1/networks", TOWN, { "sec-fetch-site": "cross-site" });
    await expectProblem(crossSite, 403, "forbidden");
    const statusAs = (host) =>
      new Promise((resolve) => {
        get(`${api.url}/v1/networks`, { headers: { host } }, (got) =>
          resolve(got.resume().statusCode),
        );
      });
    expect([await statusAs("localhost:3000"), await statusAs("site.test")]).toEqual([200, 403]);
  });

  it.each([
    ["serve --host 0.0.0.0 --port 0", {}, /ATEN_API_KEYS, or pass --allow-insecure/],
    ["serve --port 0", { ATEN_MAX_CELLS: "lots" }, /ATEN_MAX_CELLS.*whole number.*"lots"/],
    ["worker", {}, /needs REDIS_URL/],
  ])("refuses to start: %s with %j", async (command, variables, message) => {
    const child = spawnAten(command.split(" "), variables);
    expect(await child.exited).toBeGreaterThan(0);
    expect(child.output).toMatch(message);
    expect(child.output).not.toMatch(/^\s+at /m);
  });
});
