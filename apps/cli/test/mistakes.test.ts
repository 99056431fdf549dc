import { expect, it } from "vitest";
import { inTown, TOWN } from "./aten.fixture.js";

const run = inTown({
  "bad.json": { ...TOWN, sections: [{ ...TOWN.sections[0], to: "Q", seconds: -5 }] },
  "typo.json": { closeStation: ["X"] },
  "list.txt": "W\nNowhere\nChatlet\n",
});

it.each([
  [1, "route missing.json W X", /missing\.json/],
  [1, "route town.json W Chatlet", /Did you mean "X" \(Châtelet\)/],
  [1, "inspect bad.json", /bad\.json.*-5.*unknown station "Q"/s],
  [1, "matrix town.json --origins @list.txt", /list\.txt has 2 problems:\n.*entry 2.*\n.*entry 3/],
  [1, "matrix town.json --origins W,,X", /entry 2: Unknown station ""/],
  [1, "matrix town.json --scenario typo.json", /typo\.json.*closeStation/s],
  [1, "matrix town.json --close-line green", /Unknown line "green"/],
  [1, "matrix town.json -o no/such/folder.csv", /Cannot write no\/such\/folder\.csv: no such file/],
  [1, "matrix town.json -o .", /Cannot write \./],
  [1, "worker", /needs REDIS_URL/],
  [2, "frobnicate", /unknown command/],
  [2, "route town.json W", /missing required argument 'to'/],
  [2, "matrix town.json --wait some", /all, transfers, none/],
  [2, "matrix town.json --max-time 1:30", /duration such as 90, 30min/],
  [2, "matrix town.json --measures seconds,fare", /Choose from seconds, ride/],
  [2, "matrix town.json --format wide --names", /csv or parquet/],
  [2, "matrix town.json --format bin --measures ride,wait", /one value for each pair/],
  [2, "matrix town.json -o town.json", /would overwrite the input town\.json/],
  [2, "matrix town.json --origins @list.txt -o list.txt", /would overwrite the input list\.txt/],
  [2, "matrix town.json --server localhost:3000", /address is a URL/],
  [2, "import town.json -o town.xlsx", /saved as JSON/],
  [2, "impact town.json", /Say what changes/],
  [2, "serve --port 99999", /0 to 65535/],
])("exits %i on: aten %s", async (code, line, message) => {
  const result = await run(line);
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

it("exits 0 for help and for the version", async () => {
  expect(await run("--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("matrix") });
  expect((await run("--version")).stdout).toMatch(/^\d+\.\d+\.\d+/);
});
