import type { AccessWalk, Place, Streets } from "@aten-transit/core";
import { AtenError } from "@aten-transit/core";
import type { LoadOptions } from "@aten-transit/loader";
import { describeLimit } from "../settings/limits.js";
import type { Settings } from "../settings/settings.js";
import type { UploadKind } from "./upload.js";

type PlacesOptions = Pick<LoadOptions, "encoding" | "decimalMark">;
type AccessOptions = PlacesOptions & Pick<LoadOptions, "timeUnit" | "clockFormat">;

/** What was read from a table, and what its reader had to say. */
export interface Read<Row> {
  rows: Row[];
  warnings: string[];
}

/** Rows of titles and notes count towards a table's limit, but should not use up that on places. */
const SPARE_ROWS = 100;

export const placesUpload: UploadKind<
  PlacesOptions,
  Read<Place>,
  { places: number; columns: string[]; warnings: string[] }
> = {
  async read(file, options, settings) {
    const { loadPlaces } = await import("@aten-transit/loader");
    const read = await readTable(settings, "maxPlaces", (more) =>
      loadPlaces(file, { ...options, ...more }),
    );
    checkPlaceCount(read.rows, settings);
    return read;
  },
  summarise: ({ rows, warnings }) => ({
    places: rows.length,
    columns: numericColumns(rows),
    warnings,
  }),
};

export const accessUpload: UploadKind<
  AccessOptions,
  Read<AccessWalk>,
  { walks: number; warnings: string[] }
> = {
  async read(file, options, settings) {
    const { loadAccessTable } = await import("@aten-transit/loader");
    return readTable(settings, "maxWalks", (more) =>
      loadAccessTable(file, { ...options, ...more }),
    );
  },
  summarise: ({ rows, warnings }) => ({ walks: rows.length, warnings }),
};

export const streetsUpload: UploadKind<object, Streets, { attribution: string }> = {
  async read(file, options, settings) {
    const { loadStreets } = await import("@aten-transit/loader");
    const limits = {
      maxUnpackedBytes: settings.maxUnpackedBytes,
      maxRows: settings.maxStreetPoints,
    };
    return loadStreets(file, { ...options, limits }).catch(
      namingLimit(settings, "maxStreetPoints"),
    );
  },
  summarise: ({ attribution }) => ({ attribution }),
};

async function readTable<Row>(
  settings: Settings,
  limit: "maxPlaces" | "maxWalks",
  load: (options: Pick<LoadOptions, "limits" | "onWarning">) => Promise<Row[]>,
): Promise<Read<Row>> {
  const warnings: string[] = [];
  const limits = {
    maxUnpackedBytes: settings.maxUnpackedBytes,
    maxRows: settings[limit] + SPARE_ROWS,
  };
  const onWarning = (warning: string): void => void warnings.push(warning);
  return { rows: await load({ limits, onWarning }).catch(namingLimit(settings, limit)), warnings };
}

/** The library's messages know no variables, which are what an operator needs. */
export function namingLimit(
  settings: Settings,
  limit: "maxPlaces" | "maxWalks" | "maxStreetPoints",
) {
  return (error: unknown): never => {
    if (!(error instanceof AtenError) || error.code !== "limit_exceeded") throw error;
    const message = error.message.replace(
      /the limit of ([\d,]+) (?!bytes|cells)/,
      (said, amount) => {
        const isOurs = Number(amount.replaceAll(",", "")) >= settings[limit];
        return isOurs ? `${describeLimit(settings, limit)} ` : said;
      },
    );
    throw new AtenError("limit_exceeded", message);
  };
}

export function checkPlaceCount(places: readonly Place[], settings: Settings): void {
  if (places.length <= settings.maxPlaces) return;
  throw new AtenError(
    "limit_exceeded",
    `There are more places than ${describeLimit(settings, "maxPlaces")}.`,
  );
}

const COLUMNS_LISTED = 100;

/** Those that could be counted as opportunities. */
function numericColumns(places: readonly Place[]): string[] {
  const isNumeric = new Map<string, boolean>();
  for (const { properties = {} } of places) {
    for (const [column, value] of Object.entries(properties)) {
      if (value === null) continue;
      isNumeric.set(column, typeof value === "number" && isNumeric.get(column) !== false);
    }
  }
  const columns = [...isNumeric].filter(([column, is]) => is && column.length <= 200);
  return columns.slice(0, COLUMNS_LISTED).map(([column]) => column);
}
