import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import { AtenError } from "@aten-transit/core";
import { foldName, plural, quote } from "@aten-transit/core/text";
import { Dataset, File, Group, ready } from "h5wasm";
import { limitsOf } from "../check-options.js";
import { unreadable } from "../files/file-set.js";
import { tooMany } from "../files/limits.js";
import { someOf } from "../tables/findings.js";
import { tidy } from "../tables/sheet.js";
import type { Collector } from "./collector.js";

/** A compressed matrix can be small on disk and still fill the memory as rows. */
const MOST_CELLS = 2 ** 27;
const MOST_PAIRS = 20_000_000;
const CELLS_PER_READ = 2 ** 20;

/** Reads one matrix of an Open Matrix file, which is a layout of HDF5. */
export async function readOmx(bytes: Uint8Array, collector: Collector): Promise<void> {
  const hdf5 = await ready;
  hdf5.activate_throwing_error_handler();
  // This build of the library keeps its files in memory.
  const path = `/${randomUUID()}.omx`;
  hdf5.FS.writeFile(path, bytes);
  let file: File | undefined;
  try {
    file = new File(path, "r");
    readMatrix(file, collector);
  } catch (error) {
    if (error instanceof AtenError) throw error;
    throw unreadable(
      `${collector.label} cannot be read as OMX`,
      "it is damaged, or compressed by something other than zlib",
    );
  } finally {
    file?.close();
    hdf5.FS.unlink(path);
  }
}

function readMatrix(file: File, collector: Collector): void {
  const [name, matrix] = chooseMatrix(file, collector);
  const label = `${collector.label}, matrix ${quote(name)}`;
  const [height, width] = matrix.shape ?? [];
  if (height * width > MOST_CELLS) throw tooMany(label, MOST_CELLS, "cells");
  const [origins, destinations] = [height, width].map((count, dimension) =>
    labelsOf(file, count, dimension, collector),
  );
  const [from, to] = [origins, destinations].map((labels, dimension) => {
    const ends: (number | undefined)[] = [];
    // Models keep spare zones. One without riders need not be known.
    return (at: number): number | undefined => {
      ends[at] ??= collector.end(
        labels[at],
        () => `${label}, ${dimension ? "column" : "row"} ${at + 1}`,
      );
      return ends[at];
    };
  });

  const noFigure = Number(matrix.attrs.NA?.value);
  const mostPairs = Math.min(MOST_PAIRS, limitsOf(collector.options).maxRows);
  const step = Math.ceil(CELLS_PER_READ / (width || 1));
  let [pairs, lacking] = [0, 0];
  for (let top = 0; top < height && width > 0; top += step) {
    const cells = matrix.slice([[top, Math.min(height, top + step)]]) as ArrayLike<number | bigint>;
    for (let cell = 0; cell < cells.length; cell++) {
      const riders = Number(cells[cell]);
      if (riders === 0) continue;
      const [row, column] = [top + Math.floor(cell / width), cell % width];
      if (Number.isNaN(riders) || riders === noFigure) lacking++;
      else if (riders < 0 || !Number.isFinite(riders)) {
        const pair = `${quote(origins[row])} to ${quote(destinations[column])}`;
        collector.problem(`${label}, row ${row + 1}`, `${pair} has ${riders} riders.`);
      } else if (++pairs > mostPairs) throw tooMany(label, mostPairs, "pairs with riders");
      else collector.add(from(row), to(column), riders);
    }
  }
  if (lacking > 0)
    collector.warnings.push(`${label}: ${plural(lacking, "pair")} with no figure counted as 0.`);
}

function chooseMatrix(file: File, { label, options }: Collector): [string, Dataset] {
  const matrices = datasetsIn(file, "data").filter(([, { shape }]) => shape?.length === 2);
  if (matrices.length === 0) {
    throw new AtenError(
      "unreadable_input",
      `${label} is HDF5, but has no matrix under /data as OMX does.`,
    );
  }
  const { sheet } = options;
  const chosen = matrices.filter(
    ([name]) => sheet === undefined || foldName(name) === foldName(sheet),
  );
  if (chosen.length === 1) return chosen[0];
  const fault = sheet === undefined ? "several matrices" : `no matrix ${quote(sheet)}`;
  const names = someOf(matrices.map(([name]) => quote(name)));
  throw new AtenError(
    "invalid_option",
    `${label} has ${fault}. Choose from ${names} with --sheet.`,
  );
}

/** Of the lookups that fit, the one with the most known labels. With none, zones count from 1. */
function labelsOf(file: File, count: number, dimension: number, collector: Collector): string[] {
  const [own, other] = dimension === 0 ? ["origins", "destinations"] : ["destinations", "origins"];
  const lookups = [...datasetsIn(file, "ids"), ...datasetsIn(file, "lookup")]
    .filter(([name, { shape }]) => name !== other && shape?.length === 1 && shape[0] === count)
    .filter(([, { attrs }]) => Number(attrs.DIM?.value ?? dimension) === dimension);
  // Beside ids of ours, the zones are mere row numbers, which could be mistaken for other ids.
  const ours = lookups.filter(([name]) => name === own);
  const [best] = (ours.length > 0 ? ours : lookups)
    .map(([, lookup]) => Array.from(lookup.value as ArrayLike<unknown>, labelOf))
    .map((labels) => ({
      labels,
      known: labels.filter((label) => collector.names.knows(label)).length,
    }))
    .sort((a, b) => b.known - a.known);
  return best?.labels ?? Array.from({ length: count }, (_, at) => String(at + 1));
}

/** The byte that the library reads as each character of text that is marked as ASCII. */
const BYTES = new Map(
  Array.from({ length: 256 }, (_, byte) => [
    new TextDecoder("ascii").decode(Uint8Array.of(byte)),
    byte,
  ]),
);

/** PyTables marks all text as ASCII, though it is UTF-8. */
function labelOf(value: unknown): string {
  const text = String(value);
  if (![...text].every((character) => BYTES.has(character))) return tidy(text);
  const bytes = Buffer.from([...text].map((character) => BYTES.get(character) ?? 0));
  return tidy(isUtf8(bytes) ? bytes.toString() : text);
}

function datasetsIn(file: File, name: string): [string, Dataset][] {
  const group = file.keys().includes(name) ? file.get(name) : undefined;
  if (!(group instanceof Group)) return [];
  return group.keys().flatMap((key): [string, Dataset][] => {
    const item = group.get(key);
    return item instanceof Dataset ? [[key, item]] : [];
  });
}
