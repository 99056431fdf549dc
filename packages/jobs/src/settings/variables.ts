// Apart from the settings' schema, so that a thread can name a limit without loading zod.

/** `maxCells` is read from ATEN_MAX_CELLS. */
export function variableOf(setting: string): string {
  const name = setting.replace(/[A-Z]/g, "_$&").toUpperCase();
  return setting === "redisUrl" ? name : `ATEN_${name}`;
}
