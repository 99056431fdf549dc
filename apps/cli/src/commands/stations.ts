import { AtenError, findStation, type ListedStation, listStations } from "@aten-transit/core";
import { csvField } from "@aten-transit/core/text";
import type { ReadFlags } from "../flags.js";
import { openNetwork } from "../open-network.js";
import { print, printJson, tell } from "../terminal.js";

type StationsFlags = ReadFlags & { format?: "table" | "csv" | "json"; json?: boolean };

const COLUMNS = ["id", "name", "lat", "lon", "lines"];

export async function stations(
  source: string,
  text: string[],
  flags: StationsFlags,
): Promise<void> {
  const network = await openNetwork(source, flags, { networkWarnings: false });
  const search = text.join(" ");
  const found = listStations(network, { search });
  if (found.length === 0 && search !== "" && !flags.quiet) {
    try {
      findStation(network, search);
    } catch (error) {
      // It says why a stop of the feed is missing, or suggests another name.
      if (!(error instanceof AtenError)) throw error;
      tell(error.message);
    }
  }
  if (flags.json || flags.format === "json") return printJson(found);
  const rows = [COLUMNS, ...found.map(cellsOf)];
  if (flags.format === "csv") {
    const lines = rows.map((row) => `${row.map((cell) => cell && csvField(cell)).join(",")}\n`);
    process.stdout.write(lines.join(""));
  } else if (found.length > 0) {
    print(alignLeft(rows));
  }
}

function cellsOf({ id, name = "", lat, lon, lines }: ListedStation): string[] {
  return [id, name, String(lat ?? ""), String(lon ?? ""), lines.join(", ")];
}

function alignLeft(table: string[][]): string {
  const rows = table.map((row) => row.map((cell) => cell.replaceAll("\n", " ")));
  const widths = COLUMNS.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat(widths[column] - widthOf(cell));
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Terminals give Chinese, Japanese and Korean characters two columns, and combining marks none. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "  ")].length;
}
