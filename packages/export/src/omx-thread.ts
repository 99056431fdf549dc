// Writes OMX files (Open Matrix 0.2, a layout of HDF5). Any failure ends the thread, because the
// HDF5 library cannot be trusted after an exception has passed through it.
import { parentPort } from "node:worker_threads";
import { type Dataset, File, type Group, ready } from "h5wasm/node";

/** What a file holds, but for its cells. */
export interface Layout {
  origins: readonly string[];
  destinations: readonly string[];
  layers: readonly string[];
  /** The rows and columns of an HDF5 chunk. */
  tileShape: [number, number];
}

/** One HDF5 chunk of each layer. A range leaves out its end. */
export interface Tile {
  rows: [number, number];
  columns: [number, number];
  cells: Float64Array<ArrayBuffer>[];
}

/** Each is answered with one message, in order. */
export type Command =
  | { type: "create"; path: string; layout: Layout }
  | { type: "write"; path: string; tile: Tile }
  | { type: "close"; path: string };

const openFiles = new Map<string, { file: File; matrices: Dataset[] }>();

(await ready).activate_throwing_error_handler();
parentPort?.on("message", (command: Command) => {
  run(command);
  parentPort?.postMessage(null);
});

function run(command: Command): void {
  const open = openFiles.get(command.path);
  if (command.type === "create") {
    const file = new File(command.path, "w");
    openFiles.set(command.path, { file, matrices: layOut(file, command.layout) });
  } else if (!open) {
    throw new Error(`${command.path} is not open`);
  } else if (command.type === "write") {
    const { rows, columns, cells } = command.tile;
    for (const [layer, matrix] of open.matrices.entries()) {
      matrix.write_slice([rows, columns], cells[layer]);
    }
  } else {
    openFiles.delete(command.path);
    open.file.close();
  }
}

function layOut(file: File, { origins, destinations, layers, tileShape }: Layout): Dataset[] {
  const shape = [origins.length, destinations.length];
  file.create_attribute("OMX_VERSION", "0.2", [], "A3");
  file.create_attribute("SHAPE", Int32Array.from(shape));

  const lookup = file.create_group("lookup");
  addIds(lookup, "origins", origins, 0);
  addIds(lookup, "destinations", destinations, 1);
  if (shape[0] === shape[1] && origins.every((id, row) => id === destinations[row])) {
    lookup.create_dataset({ name: "zones", data: zoneNumbers(origins) });
  }

  const data = file.create_group("data");
  return layers.map((name) => {
    // h5wasm wants every cell of a new dataset at once, so start with no rows and grow.
    const matrix = data.create_dataset({
      name,
      data: new Float64Array(0),
      shape: [0, shape[1]],
      maxshape: shape.map((size) => Math.max(1, size)),
      chunks: tileShape,
      compression: "gzip",
      compression_opts: 1,
    });
    matrix.resize(shape);
    matrix.create_attribute("NA", Number.NaN, [], "<d");
    return matrix;
  });
}

function addIds(lookup: Group, name: string, ids: readonly string[], dimension: number): void {
  // PyTables reads only strings of a fixed length. The spare byte ends the longest with a zero.
  const size = 1 + ids.reduce((most, id) => Math.max(most, Buffer.byteLength(id)), 0);
  const dataset = lookup.create_dataset({ name, data: [...ids], dtype: `S${size}` });
  dataset.create_attribute("DIM", dimension, [], "<i");
}

/** Modelling packages number their zones: use the ids if they are such numbers, or else count. */
function zoneNumbers(ids: readonly string[]): Int32Array {
  const areNumbers =
    ids.every((id) => /^[1-9]\d{0,8}$/.test(id)) && new Set(ids).size === ids.length;
  return Int32Array.from(ids, (id, row) => (areNumbers ? Number(id) : row + 1));
}
