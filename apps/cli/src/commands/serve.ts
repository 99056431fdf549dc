import { fileURLToPath } from "node:url";
import { type RunningServer, startServer } from "@aten-transit/api";
import type { Network } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { ReadFlags, TimetableFlags } from "../flags.js";
import { stopRequested } from "../interrupts.js";
import { openNetwork } from "../open-network.js";
import { print, tell } from "../terminal.js";

/** The bundler puts the page beside the command's code. */
const WEB_ROOT = fileURLToPath(new URL("../dist/web", import.meta.url));

type ServeFlags = ReadFlags &
  TimetableFlags & { host: string; port: number; allowInsecure?: boolean };

export async function serve(sources: string[], flags: ServeFlags): Promise<void> {
  const { host, port, allowInsecure } = flags;
  const networks: Network[] = [];
  for (const source of sources) {
    if (process.stderr.isTTY && !flags.quiet) tell(`Reading ${source}…`);
    networks.push(await openNetwork(source, flags));
  }
  const server = await startServer({ host, port, allowInsecure, networks, webRoot: WEB_ROOT });
  const stopping = stopRequested();

  const loaded = networks.map(({ name, stations }, index) => {
    const size = plural(stations.length, "station");
    return `Loaded ${name ?? sources[index]} (${size}) as network ${server.networkIds[index]}`;
  });
  const storage =
    server.mode === "redis"
      ? "Jobs are queued on Redis. They wait until an `aten worker` is running."
      : "Jobs run in this process and results do not outlive it. Set REDIS_URL to keep them.";
  const address = `Open ${server.url} for the map, or ${server.url}/docs for the API.`;
  print([address, storage, ...loaded, "", ...firstRequest(server), ""].join("\n"));

  await stopping;
  await server.close();
}

function firstRequest({ url, networkIds: [networkId] }: RunningServer): string[] {
  const key = process.env.ATEN_API_KEYS ? ' -H "authorization: Bearer $ATEN_API_KEY"' : "";
  const post = (path: string, body: string): string =>
    `  curl ${url}${path}${key} -H 'content-type: application/json' ${body}`;
  if (!networkId) return ["Upload a network:", post("/v1/networks", "--data-binary @network.json")];
  return ["Submit a matrix job:", post("/v1/matrices", `-d '${JSON.stringify({ networkId })}'`)];
}
