import type { Settings } from "./settings.js";

// Apart from the settings' schema, so that a thread can name a limit without loading zod.

export type LimitName = keyof Settings & `max${string}`;

/** `maxCells` is read from ATEN_MAX_CELLS. */
export function variableOf(setting: keyof Settings): string {
  const name = setting.replace(/[A-Z]/g, "_$&").toUpperCase();
  return setting === "redisUrl" ? name : `ATEN_${name}`;
}

/** "the limit of 1,000 (ATEN_MAX_JOBS)", for the message that refuses a request. */
export function describeLimit(settings: Settings, limit: LimitName): string {
  return `the limit of ${settings[limit]?.toLocaleString("en-US")} (${variableOf(limit)})`;
}
