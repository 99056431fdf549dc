import { request as forward } from "node:http";
import { TOWN } from "@aten-transit/testing";
import { ApiClient, spawnApi } from "@aten-transit/testing/service";
import { describe, expect, it } from "vitest";
import { button, openPage, region, textOf } from "../../web/test/browser.fixture.js";
import { listen } from "./listen.fixture.js";

describe.each(["strips", "keeps"])("behind a proxy that %s its prefix", (habit) => {
  it("links, the page and /docs stay under the prefix", async () => {
    const { api } = await spawnApi({ ATEN_BASE_PATH: "/city/transit/" });
    const strays = [];
    const proxy = await listen((request, response) => {
      const { url, method, headers } = request;
      if (!url.startsWith("/city/transit")) {
        if (!["/?", "/favicon.ico"].includes(url)) strays.push(url);
        return response.end();
      }
      const path = habit === "strips" ? url.replace("/city/transit/", "/") : url;
      const onward = forward(api.url + path, { method, headers }, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      });
      request.pipe(onward.on("error", () => response.destroy()));
    });
    const outside = new ApiClient(`${proxy}/city/transit`);
    const added = await outside.post("/v1/networks", TOWN);
    const networkId = (await added.json()).id;
    const submitted = await outside.post("/v1/matrices", { networkId }, { prefer: "wait=50" });
    const links = [added, submitted].map(({ headers }) => headers.get("location"));
    for (const link of [...links, (await submitted.json()).resultUrl]) {
      expect(link).toMatch(/^\/city\/transit\/v1\//);
      expect((await fetch(proxy + link)).status).toBe(200);
    }

    const page = await openPage({ url: proxy });
    await page.goto(`${proxy}/city/transit?tab=matrix`);
    await button(page, "Compute matrix").click();
    await region(page, "Heat map").waitFor();
    await page.goto(`${proxy}/city/transit/docs`);
    await page.getByText("See that requests can be served").click();
    await page.getByRole("button", { name: "Try it out" }).click();
    await page.getByRole("button", { name: "Execute" }).click();
    await textOf(page.locator(".live-responses-table")).toContain('"status": "ok"');
    expect(strays).toEqual([]);
  });
});

it("refuses a base path that could not be told from a route", async () => {
  await expect(spawnApi({ ATEN_BASE_PATH: "/v1/" })).rejects.toThrow(
    /ATEN_BASE_PATH cannot be \/v1/,
  );
});

describe("CORS", () => {
  const LISTED = "https://maps.example";
  const preflight = (api, origin) =>
    fetch(`${api.url}/v1/matrices/x`, {
      method: "OPTIONS",
      headers: { origin, "access-control-request-method": "DELETE" },
    });
  const allowed = ({ headers }) => headers.get("access-control-allow-origin");
  const uploadFrom = (api, origin) =>
    api.post("/v1/networks", TOWN, { origin, "sec-fetch-site": "cross-site" });

  it("is off by default", async () => {
    const { api } = await spawnApi();
    expect(allowed(await preflight(api, LISTED))).toBeNull();
    expect(allowed(await api.get("/v1/networks", { origin: LISTED }))).toBeNull();
  });

  it("lets in the listed origins and no others", async () => {
    const { api } = await spawnApi({ ATEN_CORS_ORIGINS: `http://localhost:5173, ${LISTED}` });
    expect(allowed(await preflight(api, LISTED))).toBe(LISTED);
    expect(allowed(await preflight(api, `${LISTED}.org`))).toBeNull();
    expect((await uploadFrom(api, `${LISTED}.org`)).status).toBe(403);
    const { id } = await (await uploadFrom(api, LISTED)).json();
    const streamed = await api.get(`/v1/networks/${id}`, { origin: LISTED });
    expect(allowed(streamed)).toBe(LISTED);
    expect(streamed.headers.get("vary")).toBe("Origin, accept-encoding");
  });

  it("needs no key for a preflight, and lets a page read a refusal", async () => {
    const { api } = await spawnApi({ ATEN_CORS_ORIGINS: "*", ATEN_API_KEYS: "a-key" });
    expect((await preflight(api, LISTED)).status).toBe(204);
    const refused = await api.get("/v1/networks", { origin: LISTED });
    expect([refused.status, allowed(refused)]).toEqual([401, "*"]);
  });
});
