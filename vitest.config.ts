import { defaultExclude, defineConfig } from "vitest/config";

const RELEASE_TESTS = "tools/test/release/**/*.test.ts";

export default defineConfig(({ mode }) => {
  const isRelease = mode === "release";
  const hasRealData = Boolean(process.env.ATEN_DATA_DIR);
  if (!hasRealData && !isRelease) {
    console.warn("ATEN_DATA_DIR is not set: leaving out the checks on real data (*.data.test.ts).");
  }
  const suite = isRelease
    ? // One at a time, because `npm start` rewrites the files that the others pack.
      { include: [RELEASE_TESTS], fileParallelism: false }
    : {
        include: ["{packages,apps}/*/{src,test}/**/*.test.ts", "tools/{src,test}/**/*.test.ts"],
        exclude: [...defaultExclude, RELEASE_TESTS, ...(hasRealData ? [] : ["**/*.data.test.ts"])],
      };
  // Generous, because many tests start real processes and none of them measures speed.
  const timeout = isRelease ? 900_000 : 120_000;
  return {
    test: {
      ...suite,
      globalSetup: "packages/testing/src/global-setup.ts",
      testTimeout: timeout,
      hookTimeout: timeout,
      // Built workspace packages load as they do for users, not through Vite.
      server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
    },
  };
});
