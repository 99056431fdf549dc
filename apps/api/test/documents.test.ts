import { readFileSync } from "node:fs";
import { spawnApi } from "@aten-transit/testing/service";
import { beforeAll, expect, it } from "vitest";
import { expectProblem, jsonOf } from "../../../packages/jobs/test/service.fixture.js";
import { openPage, textOf } from "../../web/test/browser.fixture.js";

const service = {};
beforeAll(async () => void Object.assign(service, await spawnApi()));

// Clients depend on all of it. After adding to the API, record it with `npm test -- --update`.
it("serves the OpenAPI document on record", async () => {
  const document = await jsonOf(service.api.get("/openapi.json"));
  const text = `${JSON.stringify(document, null, 2)}\n`;
  await expect(text).toMatchFileSnapshot("../openapi.json");
});

it("has every route and error code in the manual", async () => {
  const manual = readFileSync(new URL("../../../docs/http-api.md", import.meta.url), "utf8");
  const { paths, components } = await jsonOf(service.api.get("/openapi.json"));
  // The routes that every collection has are listed once, and so is each collection.
  const routes = Object.entries(paths).flatMap(([path, methods]) => {
    const [, collection, rest] = /^(\/v1\/[^/]+)(|\/\{id\}|\/\{id\}\/result)$/.exec(path) ?? [];
    const family = `${collection}/{id}/result` in paths ? "JOBS" : "UPLOADS";
    const name = collection ? family + rest : path;
    const listed = Object.keys(methods).map((method) => `${method.toUpperCase()} ${name}`);
    return listed.concat(collection ?? []);
  });
  const codes = components.schemas.Problem.properties.code.enum;
  expect([...routes, ...codes].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

// The browser fixture fails a test whose page asks another origin for anything, or breaks the policy.
it("shows /docs, and sends a request from it", async () => {
  const page = await openPage(service.api);
  await page.goto(`${service.api.url}/docs`);
  await page.getByText("See that requests can be served").click();
  await page.getByRole("button", { name: "Try it out" }).click();
  await page.getByRole("button", { name: "Execute" }).click();
  await textOf(page.locator(".live-responses-table")).toContain('"status": "ok"');
});

it("serves the page under a policy that allows nothing inline or from elsewhere", async () => {
  const { headers } = await service.api.get("/");
  expect(headers.get("content-type")).toContain("text/html");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'self';/);
  expect(headers.get("content-security-policy")).not.toMatch(/'unsafe-|\*|http/);
});

it("answers every mistake with a problem document", async () => {
  const { api } = service;
  const json = { "content-type": "application/json" };
  await expectProblem(api.get("/v1/matrix"), 404, "not_found", /\/docs/);
  await expectProblem(api.get("/missing.js"), 404, "not_found");
  await expectProblem(api.get("/v1/networks/%E0"), 400, "invalid_request");
  await expectProblem(api.get(`/v1/matrices/${"x".repeat(500)}`), 404, "not_found");
  await expectProblem(api.post("/v1/matrices", Buffer.from("{"), json), 400, "invalid_request");
  const latin = Buffer.from('{"origins": ["Châtelet"]}', "latin1");
  await expectProblem(api.post("/v1/matrices", latin, json), 400, "invalid_request", /not UTF-8/);
  const marked = Buffer.from('\uFEFF{"networkId": "x"}');
  await expectProblem(api.post("/v1/matrices", marked, json), 404, "network_not_found");
  const form = api.post(
    "/v1/matrices",
    {},
    { "content-type": "application/x-www-form-urlencoded" },
  );
  await expectProblem(form, 415, "unsupported_media_type", /application\/json/);
});
