import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import { SETTING_NAMES, type Settings } from "./settings.js";
import { variableOf } from "./variables.js";

export type { Logger };

/** Variables that other parts of the project read. */
const NOT_SETTINGS = /^ATEN_(API_KEY|DATA_DIR|TEST_\w+)$/;

/** JSON lines on stderr. Starts by warning of variables that look like misspelt settings. */
export function createLogger(name: "api" | "worker", settings: Settings): Logger {
  const logger = pino(
    {
      name,
      level: settings.logLevel,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination({ fd: 2, sync: true }),
  );
  const known = new Set(SETTING_NAMES.map(variableOf));
  for (const variable of Object.keys(process.env)) {
    if (variable.startsWith("ATEN_") && !known.has(variable) && !NOT_SETTINGS.test(variable)) {
      logger.warn({ variable }, "ignoring a variable that is not a setting");
    }
  }
  return logger;
}

/** Only these fields, because an error from Redis carries its command, passwords included. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  return { type: name, message, stack, cause: cause instanceof Error ? cause.message : undefined };
}
