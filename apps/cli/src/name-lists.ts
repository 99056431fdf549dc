import { AtenError, type Network, type Place, type Problem, type Walks } from "@aten-transit/core";
import { type End, endOf } from "@aten-transit/core/places";
import { foldName, plural } from "@aten-transit/core/text";
import { loadStationList } from "@aten-transit/loader";
import type { PairFlags, ReadFlags } from "./flags.js";
import { warn } from "./terminal.js";

type Named = { id: string; name?: string; aliases?: string[] };

function isOneName(text: string, known: readonly Named[]): boolean {
  const folded = foldName(text);
  return known.some(({ id, name = id, aliases = [] }) =>
    [id, name, ...aliases].some((label) => foldName(label) === folded),
  );
}

/** Splits `A,B`, unless the comma is part of one name, as in "Washington, D.C.". */
export function splitNames(text: string, known: readonly Named[]): string[] {
  const names = text.replace(/[,，]\s*$/, "").split(/[,，]/);
  if (names[0] === text || isOneName(text, known)) return [text];
  return names.map((name) => name.trim());
}

export interface Pairs {
  origins: string[];
  destinations: string[];
}

type Ends = Pick<Walks, "originPlaces" | "destinationPlaces">;

/** The ids of the stations or places that `--origins` and `--destinations` name, or of them all. */
export async function choosePairs(
  network: Network,
  flags: PairFlags & ReadFlags,
  { originPlaces, destinationPlaces }: Ends = {},
): Promise<Pairs> {
  const choose = async (
    flag: string,
    lists?: string[],
    places?: readonly Place[],
  ): Promise<string[]> => {
    const end = endOf(network, places);
    if (!lists) return end.all.map(({ id }) => id);
    const chosen: string[][] = [];
    for (const list of lists) {
      if (/^@./.test(list) && !isOneName(list, end.all)) {
        const options = { encoding: flags.encoding, onWarning: flags.quiet ? undefined : warn };
        chosen.push(idsOf(await loadStationList(list.slice(1), options), end, list.slice(1)));
      } else {
        chosen.push(idsOf(splitNames(list, end.all), end, flag));
      }
    }
    return chosen.flat();
  };

  return {
    origins: await choose("--origins", flags.origins, originPlaces),
    destinations: await choose("--destinations", flags.destinations, destinationPlaces),
  };
}

function idsOf(names: string[], end: End, where: string): string[] {
  const problems: Problem[] = [];
  const ids = names.flatMap((name, row) => {
    try {
      return end.all[end.indexOf(name)].id;
    } catch (error) {
      if (!(error instanceof AtenError)) throw error;
      problems.push({ path: [`entry ${row + 1}`], message: error.message });
      return [];
    }
  });
  if (problems.length === 0) return ids;
  const summary = `${where} has ${plural(problems.length, "problem")}:`;
  throw new AtenError("unknown_station", summary, problems);
}

export function stationNames({ stations }: Network): Map<string, string> {
  return new Map(stations.map(({ id, name = id }) => [id, name]));
}
