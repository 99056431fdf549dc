import { defaultExclude, defineConfig } from "vitest/config";

const hasRealData = Boolean(process.env.ATEN_DATA_DIR);
if (!hasRealData) {
  console.warn("ATEN_DATA_DIR is not set: leaving out the checks on real data (*.data.test.ts).");
}

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/{src,test}/**/*.test.ts", "tools/{src,test}/**/*.test.ts"],
    exclude: [...defaultExclude, ...(hasRealData ? [] : ["**/*.data.test.ts"])],
    globalSetup: "packages/testing/src/global-setup.ts",
    // Generous, because many tests start real processes and none of them measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built workspace packages load as they do for users, not through Vite.
    server: { deps: { external: [/\/(packages|apps)\/[^/]+\/dist\//] } },
  },
});
