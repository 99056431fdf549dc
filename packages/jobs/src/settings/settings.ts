import { availableParallelism } from "node:os";
import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import * as z from "zod";
import { variableOf } from "./variables.js";

const KB = 1024;
const MB = 1024 * KB;
const GB = 1024 * MB;
const BYTE_UNITS: Record<string, number> = { "": 1, kb: KB, mb: MB, gb: GB };
const HOUR = 3600;
/** Node's timers overflow at about 24 days. */
const LONGEST_TIMER = 20 * 24 * HOUR;

function count(fallback: number, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const range = most === Number.MAX_SAFE_INTEGER ? "of 1 or more" : `from 1 to ${most}`;
  return z
    .string()
    .refine((text) => /^\d+$/.test(text) && +text >= 1 && +text <= most, `a whole number ${range}`)
    .transform(Number)
    .default(fallback);
}

const size = z
  .string()
  .regex(/^[1-9]\d{0,14} ?([kmg]b)?$/i, "a number of bytes, or a size such as 512mb or 4gb")
  .transform((text) => parseInt(text, 10) * BYTE_UNITS[text.replace(/[\d ]/g, "").toLowerCase()]);

const redisUrls = z
  .string()
  .transform((text) => text.split(/,\s*(?=rediss?:\/\/)/))
  .refine(
    (urls) => urls.every(isRedisUrl),
    "redis://[user:password@]host[:port][/database], or rediss:// for TLS, with any special " +
      "characters in the password percent-encoded",
  );

const apiKeys = z
  .string()
  .transform((text) => text.split(",").map((key) => key.trim()))
  .refine(
    (keys) => keys.every((key) => /^[\x21-\x7e]+$/.test(key)),
    "keys of printable ASCII without spaces, separated by commas",
  );

const basePath = z
  .string()
  .regex(/^(\/[\w.~-]+)*\/?$/, "a path such as /transit")
  .transform((path) => path.replace(/\/$/, ""));

const corsOrigins = z
  .string()
  .transform((text) => text.split(",").map((origin) => origin.trim()))
  .refine(
    (origins) => origins.every((text) => text === "*" || URL.parse(text)?.origin === text),
    "origins such as https://example.org, with no path, separated by commas; or *",
  );

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

/** Each setting is read from the variable that `variableOf` names. */
const settingsSchema = z.object({
  redisUrl: redisUrls.optional(),
  redisCluster: z.stringbool("true or false").default(false),
  redisPrefix: z
    .string()
    .regex(/^[\w.:-]{1,64}$/, "up to 64 letters, digits and the marks _ . : -")
    .default("aten"),
  apiKeys: apiKeys.default([]),
  basePath: basePath.default(""),
  corsOrigins: corsOrigins.default([]),
  logLevel: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(", ")}`).default("info"),

  threads: count(availableParallelism(), 1024),
  tileCells: count(2_000_000, 100_000_000),
  resultTtlSeconds: count(24 * HOUR, 100 * 365 * 24 * HOUR),
  jobTimeoutSeconds: count(6 * HOUR, LONGEST_TIMER),
  lockSeconds: count(8, HOUR),
  taskTimeoutSeconds: count(300, LONGEST_TIMER),
  stallSeconds: count(60, LONGEST_TIMER),
  shutdownSeconds: count(60, LONGEST_TIMER),

  maxStoreBytes: size.optional(),
  maxKeyBytes: size.optional(),
  maxUploadBytes: size.refine((bytes) => bytes <= 2 * GB, "at most 2gb").default(256 * MB),
  maxBodyBytes: size.refine((bytes) => bytes <= 256 * MB, "at most 256mb").default(8 * MB),
  maxUnpackedBytes: size.default(16 * GB),
  maxStations: count(100_000),
  maxSections: count(1_000_000),
  maxRules: count(2_000_000),
  maxStationRules: count(250_000),
  maxStationLines: count(1000),
  maxMovements: count(50_000_000),
  maxCalls: count(20_000_000),
  maxPlaces: count(100_000),
  maxWalks: count(10_000_000),
  maxStreetPoints: count(10_000_000),
  maxCells: count(1_000_000_000),
  maxJobs: count(1000),
  maxNetworks: count(1000),
  maxUploads: count(1000),
  maxDownloads: count(100),
  maxRequestsPerMinute: count(60_000),
});

export type Settings = z.output<typeof settingsSchema>;

export const SETTING_NAMES = Object.keys(settingsSchema.shape) as (keyof Settings)[];
const SECRETS: (keyof Settings)[] = ["redisUrl", "apiKeys"];

/** Reads the service's settings. An empty variable counts as unset. Throws `invalid_option`. */
export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  const given = Object.fromEntries(
    SETTING_NAMES.map((name) => [name, env[variableOf(name)]?.trim() || undefined]),
  );
  const { data, error } = settingsSchema.safeParse(given);
  const problems = (error?.issues ?? []).map(({ path, message }) => {
    const name = path[0] as keyof Settings;
    const found = SECRETS.includes(name) ? "" : `, not ${quote(given[name])}`;
    return { path: [variableOf(name)], message: `must be ${message}${found}` };
  });
  if (data?.redisCluster === false && (data.redisUrl?.length ?? 0) > 1) {
    problems.push({ path: ["REDIS_URL"], message: "lists several nodes: set ATEN_REDIS_CLUSTER" });
  }
  if (data?.redisCluster && !data.redisUrl) {
    problems.push({ path: ["ATEN_REDIS_CLUSTER"], message: "needs REDIS_URL" });
  }
  if (data?.redisCluster && data.redisUrl?.some((url) => /[1-9]/.test(new URL(url).pathname))) {
    problems.push({ path: ["REDIS_URL"], message: "names a database, and a cluster has only 0" });
  }
  if (data && problems.length === 0) return data;
  throw new AtenError("invalid_option", "The environment has invalid settings:", problems);
}

function isRedisUrl(text: string): boolean {
  try {
    const { protocol, hostname, pathname, username, password, search, hash } = new URL(text);
    decodeURIComponent(username + password);
    const isPlain = /^(\/\d*)?$/.test(pathname) && search + hash === "";
    return /^rediss?:$/.test(protocol) && hostname !== "" && isPlain;
  } catch {
    return false;
  }
}
