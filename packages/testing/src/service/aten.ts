import { ATEN_BIN } from "../files.js";
import { ApiClient } from "./api-client.js";
import { Child } from "./processes.js";

type Variables = Record<string, string>;

/** Runs `aten`, with no settings but those given. */
export function spawnAten(args: string[], settings: Variables = {}): Child {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(ATEN_|REDIS_URL)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...settings };
  return new Child(process.execPath, [ATEN_BIN, ...args], env);
}

/** `aten serve` on a free port, once it is listening. */
export async function spawnApi(
  settings: Variables = {},
  args: string[] = [],
): Promise<{ child: Child; api: ApiClient }> {
  const child = spawnAten(["serve", "--port", "0", ...args], settings);
  const [, port] = await child.waitFor(/http:\/\/[\d.]+:(\d+)\D/);
  return { child, api: new ApiClient(`http://127.0.0.1:${port}`) };
}

/** `aten worker`, once it has started. */
export async function spawnWorker(settings: Variables): Promise<Child> {
  const child = spawnAten(["worker"], settings);
  await child.waitFor(/"worker started"/);
  return child;
}
