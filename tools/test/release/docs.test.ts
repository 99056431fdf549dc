import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stopChildren } from "@aten-transit/testing/service";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { packAll, projectWith, ROOT, run, serveIn, userEnvironment } from "./installs.fixture.js";

/** Code that cannot run here, such as `npm start`, is fenced as `console` or `text`. */
const INTERPRETERS = {
  sh: ["example.sh", "bash", "-euo", "pipefail"],
  js: ["example.mjs", "node"],
  python: ["example.py", "python3"],
  r: ["example.r", "Rscript"],
};

const pages = run("git", ["ls-files", "*.md"], ROOT)
  .trim()
  .split("\n")
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

/** The lines of each `text` block that comes straight after a shell block. `…` stands for a cut. */
function outputsIn(text) {
  return [...text.matchAll(/^```sh\n(?:(?!```).*\n)*```\n+```text\n((?:(?!```).*\n)*)```/gm)]
    .flatMap(([, output]) => output.split("\n"))
    .filter((line) => line !== "" && line !== "…");
}

/** A page's shell blocks are one script, so that a variable set in one holds in the next. */
function examplesIn({ path, text }) {
  const blocks = [...text.matchAll(/^```(sh|js|python|r)\n(.*?)^```$/gms)];
  const shell = blocks.filter(([, language]) => language === "sh").map(([, , code]) => code);
  const script = ["exec 2>&1", ...shell].join("\n");
  return [
    ...(shell.length > 0 ? [{ path, language: "sh", code: script, shown: outputsIn(text) }] : []),
    ...blocks.flatMap(([, language, code]) => (language === "sh" ? [] : { path, language, code })),
  ];
}

describe("the examples run", () => {
  let folder: string;
  let url: string;
  beforeAll(async () => {
    folder = projectWith(packAll());
    ({ url } = await serveIn(folder));
  });
  afterAll(stopChildren);

  const examples = pages.flatMap(examplesIn);

  it("in every language", () => {
    expect(new Set(examples.map(({ language }) => language)).size).toBe(4);
  });

  it.each(examples)("$path, in $language", ({ language, code, shown = [] }) => {
    const [file, command, ...flags] = INTERPRETERS[language];
    writeFileSync(join(folder, file), code.replaceAll("http://127.0.0.1:3000", url));
    const printed = run(command, [...flags, file], folder, userEnvironment(folder)).split("\n");
    expect(shown.filter((line) => !printed.includes(line))).toEqual([]);
  });
});

it("every link within the repository leads somewhere", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const leadsSomewhere = (page, link) => {
    const [file, anchor] = link.split("#");
    const target = file === "" ? join(ROOT, page) : join(ROOT, dirname(page), file);
    if (!existsSync(target) || anchor === undefined) return existsSync(target);
    const headings = readFileSync(target, "utf8").match(/(?<=^#+ ).*/gm);
    return headings.map(anchorOf).includes(anchor);
  };
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .filter(([, link]) => !leadsSomewhere(path, link))
      .map(([, link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
