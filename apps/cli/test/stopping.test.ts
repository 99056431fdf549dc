import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { ATEN_BIN, folderWith, gridCity, TOWN } from "@aten-transit/testing";
import {
  spawnApi,
  spawnAten,
  startRedis,
  stopChildren,
  until,
} from "@aten-transit/testing/service";
import { afterAll, expect, it } from "vitest";

afterAll(stopChildren);

/** Makes the command's thread spin for ever once it has a partial file, as a long phase would. */
const NEVER_IDLE = `
  const fs = require("node:fs");
  setInterval(() => {
    if (require("node:worker_threads").isMainThread) return;
    if (!fs.readdirSync(__dirname).some((name) => name.endsWith(".partial"))) return;
    fs.writeSync(1, "busy");
    for (;;);
  }, 1).unref();`;

it.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s ends a command that is never idle, and leaves the old file", async (signal, code) => {
  const files = { "busy.cjs": NEVER_IDLE, "city.json": gridCity({ stations: 1500, seed: 1 }) };
  const folder = folderWith({ ...files, "od.csv": "old" });
  const child = spawnAten(
    ["matrix", join(folder, "city.json"), "--threads", "1", `-qo${join(folder, "od.csv")}`],
    { NODE_OPTIONS: `--require ${join(folder, "busy.cjs")}` },
  );
  await child.waitFor(/busy/);
  // A slow machine may have to end it by the signal itself, which a shell shows as the same code.
  expect([code, signal]).toContain((await child.stop(signal)) ?? child.process.signalCode);
  expect(readdirSync(folder).sort()).toEqual(["busy.cjs", "city.json", "od.csv"]);
  expect(readFileSync(join(folder, "od.csv"), "utf8")).toBe("old");
});

it("a signal ends a command that is stuck in a system call", async () => {
  const folder = folderWith({ "town.json": TOWN, "mark.cjs": "console.log('started')" });
  const pipe = join(folder, "unread.csv");
  execFileSync("mkfifo", [pipe]);
  const child = spawnAten(["matrix", join(folder, "town.json"), "-o", pipe], {
    NODE_OPTIONS: `--require ${join(folder, "mark.cjs")}`,
  });
  await until("both threads", () => child.output === "started\nstarted\n");
  expect([143, "SIGTERM"]).toContain((await child.stop("SIGTERM")) ?? child.process.signalCode);
});

it.each([[["-o", "od.csv"]], [[]]])("Ctrl-C cancels the job on a server: %j", async (output) => {
  const { api } = await spawnApi({ REDIS_URL: (await startRedis()).url });
  const folder = folderWith({ "town.json": TOWN });
  const files = output.map((arg) => (arg === "-o" ? arg : join(folder, arg)));
  const child = spawnAten(["matrix", join(folder, "town.json"), "--server", api.url, ...files]);
  const firstPoll =
    'aten_http_request_seconds_count{method="GET",route="/v1/matrices/:id",status="200"}';
  await until("a poll", () => api.metric(firstPoll).catch(() => 0));
  expect([130, "SIGINT"]).toContain((await child.stop("SIGINT")) ?? child.process.signalCode);
  const jobs = async () => (await (await api.get("/v1/matrices")).json()).items;
  await until("the cancellation", async () => (await jobs())[0].status === "cancelled");
  expect(readdirSync(folder)).toEqual(["town.json"]);
});

it.each([[["-o", "od.csv"]], [[]]])(
  "Ctrl-C cancels once and reports nothing, even if the poll hears of it first: %j",
  async (output) => {
    const job = { id: "j", status: "queued", progress: { done: 0, total: 1 } };
    const polls = [];
    let deletions = 0;
    // A second DELETE would erase the record of the cancelled job, so this server answers none.
    const server = createServer((request, response) => {
      if (request.method === "POST") response.end(JSON.stringify(job));
      else if (request.method === "GET") polls.push(response);
      else if (++deletions === 1) polls[0].end(JSON.stringify({ ...job, status: "cancelled" }));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    const folder = folderWith({ "town.json": TOWN });
    const files = output.map((arg) => (arg === "-o" ? arg : join(folder, arg)));
    const child = spawnAten(["matrix", join(folder, "town.json"), "-q", "--server", url, ...files]);
    await until("a poll", () => polls.length > 0);
    expect([130, "SIGINT"]).toContain((await child.stop("SIGINT")) ?? child.process.signalCode);
    await until("the cancellation", () => deletions > 0);
    await once(server.close(), "close");
    expect(deletions).toBe(1);
    expect(child.output).toBe("");
  },
);

/** What a terminal is sent by a shell's command line, in which `aten` is the command. */
function screenOf(line) {
  const cwd = folderWith({ "town.json": TOWN, "city.json": gridCity({ stations: 300, seed: 1 }) });
  const script = `aten() { "${process.execPath}" "${ATEN_BIN}" "$@"; }; ${line}`;
  const args = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", "bash", "-c", script];
  return String(spawnSync("python3", args, { cwd, input: "" }).stdout);
}

it("a terminal is told each phase, and the line is erased before the result", () => {
  const screen = screenOf("aten route town.json W S");
  expect(screen).toMatch(/reading town\.json.*preparing/s);
  expect(screen.split("\r\x1b[K").at(-1)).toMatch(/^Gare de l'Ouest/);
  expect(screenOf("aten route town.json W S -q")).not.toContain("reading");
});

it("on a terminal, a reader may leave early and a full disk is an error", () => {
  const screen = screenOf(`
    aten matrix city.json -q | head -1; echo "left $PIPESTATUS"
    aten matrix town.json -q > /dev/full; echo "full $?"
    aten matrix town.json -q --format bin; echo "binary $?"`);
  expect(screen.split("\r\n")).toEqual([
    "from_id,to_id,seconds",
    "left 0",
    "error: Cannot write the output: no space left on device.",
    "full 1",
    "error: The bin format is not text. Name a file with -o.",
    "binary 2",
    "",
  ]);
});
