import { bruteForce, randomNetwork } from "@aten-transit/testing";
import { spawnApi } from "@aten-transit/testing/service";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { openPage } from "./browser.fixture.js";

const MEASURES = ["seconds", "ride", "wait", "walk", "transfers"];

test("core has no Node imports, and its SIMD kernel agrees with the oracle in Chromium", async () => {
  // For the browser platform, esbuild refuses any of Node's modules.
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "@aten-transit/core";', resolveDir: import.meta.dirname },
    bundle: true,
    platform: "browser",
    globalName: "globalThis.core",
    write: false,
  });
  const page = await openPage((await spawnApi()).api);
  // Served from the page's origin, so that it runs under the page's content policy.
  await page.route("**/core.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: outputFiles[0].text }),
  );
  await page.addScriptTag({ url: "core.js" });

  const networks = Array.from({ length: 30 }, (_, seed) => randomNetwork(seed));
  const { matrices, sweeps } = await page.evaluate(
    ([networks, measures]) => {
      // Core would fall back to Dijkstra in silence, so the kernel's sweeps are counted.
      let sweeps = 0;
      const counted = ([name, value]) => [
        name,
        name.startsWith("run") ? (...args) => ++sweeps && value(...args) : value,
      ];
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct: (Instance, args) => ({
          exports: Object.fromEntries(Object.entries(new Instance(...args).exports).map(counted)),
        }),
      });
      const { expand, travelTimeMatrix, UNREACHABLE } = globalThis.core;
      const listed = (cells) => [...cells].map((cell) => (cell === UNREACHABLE ? null : cell));
      const matrices = networks.map((network) => {
        const all = travelTimeMatrix(expand(network), { measures });
        const plain = travelTimeMatrix(expand(network)).seconds;
        return [plain, ...measures.map((measure) => all[measure])].map(listed);
      });
      return { matrices, sweeps };
    },
    [networks, MEASURES],
  );

  expect(sweeps).toBeGreaterThanOrEqual(2 * networks.length);
  expect(matrices).toEqual(
    networks.map((network) => {
      const answers = bruteForce(network).flat();
      return ["seconds", ...MEASURES].map((measure) =>
        answers.map((one) => one?.[measure] ?? null),
      );
    }),
  );
});
