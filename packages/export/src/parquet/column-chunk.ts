import type { writeMetadata } from "hyparquet-writer/src/metadata.js";
import type { Stretch } from "../stretches.js";
import type { Page } from "./pages.js";

export type FileMetadata = Parameters<typeof writeMetadata>[1];
export type SchemaElement = FileMetadata["schema"][number];
type ChunkMetadata = FileMetadata["row_groups"][number]["columns"][number];
export type Statistics = NonNullable<ChunkMetadata["meta_data"]>["statistics"];

/** One column of one row group. */
export interface ColumnChunk {
  dictionary: Page;
  data: Page[];
  statistics: Statistics;
}

/** Turns one column's values into dictionary codes, and those into pages. */
export interface Column {
  readonly element: SchemaElement & Required<Pick<SchemaElement, "type">>;
  /** Adds a row for each of these places in the stretch: at most `MAX_PAGE_ROWS` in a page. */
  add(stretch: Stretch, places: Int32Array): void;
  endPage(): void;
  /** Hands over the pages so far, and starts afresh. */
  endRowGroup(): ColumnChunk;
}

/** The footer's entry for a chunk that is written at `offset`. */
export function describeChunk(
  { dictionary, data, statistics }: ColumnChunk,
  element: Required<Pick<SchemaElement, "name" | "type">>,
  offset: number,
  rows: number,
): ChunkMetadata {
  const total = (size: (page: Page) => number): bigint =>
    BigInt(data.reduce((sum, page) => sum + size(page), size(dictionary)));
  return {
    file_offset: BigInt(offset),
    meta_data: {
      type: element.type,
      path_in_schema: [element.name],
      encodings: ["PLAIN", "RLE", "RLE_DICTIONARY"],
      codec: "SNAPPY",
      num_values: BigInt(rows),
      total_compressed_size: total((page) => page.bytes.length),
      total_uncompressed_size: total((page) => page.plainSize),
      dictionary_page_offset: BigInt(offset),
      data_page_offset: BigInt(offset + dictionary.bytes.length),
      statistics,
    },
  };
}
