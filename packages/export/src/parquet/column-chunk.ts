import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import type { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { writePlain } from "hyparquet-writer/src/plain.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";

export type FileMetadata = Parameters<typeof writeMetadata>[1];
export type SchemaElement = FileMetadata["schema"][number];
type ChunkMetadata = FileMetadata["row_groups"][number]["columns"][number];
export type Statistics = NonNullable<ChunkMetadata["meta_data"]>["statistics"];
type PageHeader = Parameters<typeof writePageHeader>[1];

/** A compressed page with its header, and the size that both would have uncompressed. */
export interface Page {
  bytes: Uint8Array;
  plainSize: number;
}

/** One column of one row group. */
export interface ColumnChunk {
  dictionary: Page;
  data: Page[];
  statistics: Statistics;
}

export function dictionaryPage(
  values: Uint8Array[] | bigint[],
  type: "BYTE_ARRAY" | "INT64",
): Page {
  const body = new ByteWriter();
  writePlain(body, values, type, undefined);
  const dictionary_page_header = { num_values: values.length, encoding: "PLAIN" } as const;
  return page({ type: "DICTIONARY_PAGE", dictionary_page_header }, body);
}

/** `codes` index the dictionary. A column with nulls has no code for them, and a 0 in `isPresent`. */
export function dataPage(codes: Int32Array, dictionarySize: number, isPresent?: Int32Array): Page {
  const body = new ByteWriter(2 * codes.length + 1024);
  if (isPresent) {
    body.appendUint32(0);
    const length = writeRleBitPackedHybrid(body, isPresent, 1);
    body.view.setUint32(0, length, true);
  }
  const bitWidth = Math.max(1, 32 - Math.clz32(Math.max(0, dictionarySize - 1)));
  body.appendUint8(bitWidth);
  writeRleBitPackedHybrid(body, codes, bitWidth);
  const data_page_header = {
    num_values: (isPresent ?? codes).length,
    encoding: "RLE_DICTIONARY",
    definition_level_encoding: "RLE",
    repetition_level_encoding: "RLE",
  } as const;
  return page({ type: "DATA_PAGE", data_page_header }, body);
}

function page(
  header: Omit<PageHeader, "compressed_page_size" | "uncompressed_page_size">,
  body: ByteWriter,
): Page {
  const compressed = snappyCompress(body.getBytes());
  const writer = new ByteWriter(compressed.length + 64);
  writePageHeader(writer, {
    ...header,
    uncompressed_page_size: body.offset,
    compressed_page_size: compressed.length,
  });
  const plainSize = writer.offset + body.offset;
  writer.appendBytes(compressed);
  return { bytes: writer.getBytes(), plainSize };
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
