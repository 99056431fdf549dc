// The file is put together from hyparquet-writer's page and footer encoders. Its own row writer
// hashes every id of every pair and encodes a whole row group in one go, which is far slower and
// would hold the event loop.
import { setImmediate } from "node:timers/promises";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { ChunkWriter } from "../chunk-writer.js";
import type { EncodeOptions } from "../formats.js";
import { labelColumns } from "../label-columns.js";
import { columnName, type MatrixSource } from "../source.js";
import { pairFilter, stretches } from "../stretches.js";
import { type Column, describeChunk, type FileMetadata } from "./column-chunk.js";
import { NumberColumn } from "./number-column.js";
import { MAX_PAGE_ROWS } from "./pages.js";
import { DestinationColumn, OriginColumn } from "./text-columns.js";

const MAGIC = "PAR1";
const ROW_GROUP_ROWS = 1_000_000;
const STRETCH_CELLS = 2 ** 14;
/** A page of this size is a chunk by itself, which saves copying it. */
const LARGE_PAGE_BYTES = 2 ** 17;

/** One row for each pair, with the columns of the long CSV and nulls for missing values. */
export async function* encodeParquet(
  source: MatrixSource,
  { names, omitUnreachable = false }: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const { from, to } = labelColumns(source, names);
  const file = new ParquetFile([
    ...from.map((column) => new OriginColumn(column)),
    ...to.map((column) => new DestinationColumn(column)),
    ...source.layers.map((layer, index) => new NumberColumn(columnName(layer), index)),
  ]);
  const width = source.destinations.length;
  const placesIn = pairFilter(STRETCH_CELLS, omitUnreachable);
  for await (const stretch of stretches(source, source.layers, STRETCH_CELLS)) {
    const places = placesIn(stretch);
    if (places.length === 0) continue;
    // Pages end between origins where they can, so that all have the same destinations.
    const room = stretch.firstColumn === 0 && width <= MAX_PAGE_ROWS ? width : places.length;
    if (file.groupRows + room > ROW_GROUP_ROWS) yield* file.endRowGroup();
    if (file.pageRows + room > MAX_PAGE_ROWS) file.endPage();
    for (const column of file.columns) column.add(stretch, places);
    file.pageRows += places.length;
    file.groupRows += places.length;
  }
  if (file.groupRows > 0) yield* file.endRowGroup();
  yield file.end();
}

class ParquetFile {
  readonly columns: Column[];
  pageRows = 0;
  groupRows = 0;
  readonly #writer = new ChunkWriter();
  readonly #rowGroups: FileMetadata["row_groups"] = [];
  #offset = MAGIC.length;

  constructor(columns: Column[]) {
    this.columns = columns;
    this.#writer.writeText(MAGIC);
  }

  endPage(): void {
    for (const column of this.columns) column.endPage();
    this.pageRows = 0;
  }

  async *endRowGroup(): AsyncGenerator<Uint8Array> {
    this.endPage();
    const columns = [];
    let plainSize = 0;
    for (const column of this.columns) {
      await setImmediate();
      const chunk = column.endRowGroup();
      columns.push(describeChunk(chunk, column.element, this.#offset, this.groupRows));
      for (const page of [chunk.dictionary, ...chunk.data]) {
        const goesAlone = page.bytes.length >= LARGE_PAGE_BYTES;
        if (this.#writer.isFull || (goesAlone && this.#writer.length > 0))
          yield this.#writer.take();
        if (goesAlone) yield page.bytes;
        else this.#writer.writeBytes(page.bytes);
        this.#offset += page.bytes.length;
        plainSize += page.plainSize;
      }
    }
    const num_rows = BigInt(this.groupRows);
    this.#rowGroups.push({ columns, num_rows, total_byte_size: BigInt(plainSize) });
    this.groupRows = 0;
  }

  end(): Uint8Array {
    const footer = new ByteWriter();
    writeMetadata(footer, {
      version: 2,
      created_by: "aten-transit",
      key_value_metadata: [{ key: "aten-transit.formatVersion", value: "1" }],
      schema: [
        { name: "matrix", num_children: this.columns.length },
        ...this.columns.map(({ element }) => element),
      ],
      num_rows: this.#rowGroups.reduce((sum, group) => sum + group.num_rows, 0n),
      row_groups: this.#rowGroups,
      metadata_length: 0,
    });
    this.#writer.writeBytes(footer.getBytes());
    this.#writer.writeText(MAGIC);
    return this.#writer.take();
  }
}
