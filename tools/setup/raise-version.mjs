// Turns the changesets into versions and changelogs. Changesets does not know the root package,
// which is what an install from git gets, so it is given the same version here.
import { readFileSync, writeFileSync } from "node:fs";
import { install, manifest, run } from "./workspace.mjs";

install();
run("changeset", ["version"]);
const { version } = JSON.parse(readFileSync("apps/cli/package.json", "utf8"));
writeFileSync("package.json", `${JSON.stringify({ ...manifest, version }, null, 2)}\n`);
