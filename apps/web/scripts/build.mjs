import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    main: "src/main.tsx",
    worker: "src/engine/worker.ts",
    page: "src/styles/page.css",
  },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: ["chrome111", "firefox115", "safari16.4"],
  loader: { ".woff2": "file" },
  metafile: true,
  logLevel: "warning",
});
for (const file of ["index.html", "icon.svg"]) cpSync(`src/${file}`, `dist/${file}`);
for (const file of ["nyc-zones.geojson", "nyc-demand.csv"]) {
  cpSync(`../../examples/${file}`, `dist/examples/${file}`);
}

// The libraries and the font are copied into the page, so their licences go with it.
const folders = Object.keys(metafile.inputs).flatMap(
  (input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
);
const licences = [...new Set(folders)].map(
  (folder) => `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/LICENSE`)}`,
);
writeFileSync("dist/licences.txt", licences.sort().join("\n\n"));
