import { defaultExclude, defineConfig } from "vitest/config";

const RELEASE_TESTS = "tools/test/release/**/*.test.ts";

const DATA_TESTS = "**/*.data.test.ts";

/** Tests that are beside their source and yet have no place in the quick run. */
const NOT_QUICK = [
  // These ask an oracle about hundreds of networks.
  "**/exactness.test.ts",
  // These are the longest of the rest.
  "packages/baselines/src/experiments/compare.test.ts",
  "packages/core/src/places/places.test.ts",
  "packages/loader/src/gtfs/lines/scenarios.test.ts",
  // These need Python.
  "packages/baselines/src/charts/charts.test.ts",
  "packages/export/src/**/{long-formats,omx,read-back,csv-field}.test.ts",
  "packages/loader/src/demand/demand.test.ts",
];

function suiteOf(mode: string): object {
  // One at a time, because `npm start` rewrites the files that the others pack.
  if (mode === "release") return { include: [RELEASE_TESTS], fileParallelism: false };
  if (mode === "quick") {
    return {
      include: ["{packages,apps}/*/src/**/*.test.ts"],
      exclude: [...defaultExclude, DATA_TESTS, ...NOT_QUICK],
      // A process for each file would take longer than most of the files do.
      isolate: false,
      maxWorkers: "100%",
    };
  }
  const hasRealData = Boolean(process.env.ATEN_DATA_DIR);
  if (!hasRealData) {
    console.warn("ATEN_DATA_DIR is not set: leaving out the checks on real data (*.data.test.ts).");
  }
  return {
    include: ["{packages,apps}/*/{src,test}/**/*.test.ts", "tools/{src,test}/**/*.test.ts"],
    exclude: [...defaultExclude, RELEASE_TESTS, ...(hasRealData ? [] : [DATA_TESTS])],
  };
}

export default defineConfig(({ mode }) => {
  // Generous, because many tests start real processes and none of them measures speed.
  const timeout = mode === "release" ? 900_000 : 120_000;
  return {
    test: {
      ...suiteOf(mode),
      globalSetup: "packages/testing/src/global-setup.ts",
      testTimeout: timeout,
      hookTimeout: timeout,
      // Built workspace packages load as they do for users, not through Vite.
      server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
    },
  };
});
