import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { isWorthCompressing } from "../sampling.js";

type PageHeader = Parameters<typeof writePageHeader>[1];

/** The most rows in a page. */
export const MAX_PAGE_ROWS = 2 ** 17;

/** Snappy's tag for bytes that are stored as they are, after their count less one in four bytes. */
const SNAPPY_LITERAL = 0b111111_00;

/** A compressed page with its header, and the size that both would have uncompressed. */
export interface Page {
  bytes: Uint8Array;
  plainSize: number;
}

export function dictionaryPage(count: number, plainValues: Uint8Array): Page {
  const dictionary_page_header = { num_values: count, encoding: "PLAIN" } as const;
  return page({ type: "DICTIONARY_PAGE", dictionary_page_header }, [plainValues]);
}

/**
 * `codes` index the dictionary, and a column that may have nulls has `levels` to say where.
 * `repeats` promises codes that repeat, though perhaps too far apart for a sample to show it.
 */
export function dataPage(
  rows: number,
  codes: Uint8Array,
  { levels, repeats }: { levels?: Uint8Array; repeats?: boolean },
): Page {
  const data_page_header = {
    num_values: rows,
    encoding: "RLE_DICTIONARY",
    definition_level_encoding: "RLE",
    repetition_level_encoding: "RLE",
  } as const;
  return page({ type: "DATA_PAGE", data_page_header }, levels ? [levels, codes] : [codes], repeats);
}

function page(
  header: Omit<PageHeader, "compressed_page_size" | "uncompressed_page_size">,
  parts: Uint8Array[],
  repeats = false,
): Page {
  const size = lengthOf(parts);
  const preamble = new ByteWriter(8);
  preamble.appendVarInt(size);
  const body = [preamble.getBytes(), ...parts.flatMap((part) => snappyElements(part, repeats))];
  const head = new ByteWriter(64);
  const sizes = { uncompressed_page_size: size, compressed_page_size: lengthOf(body) };
  writePageHeader(head, { ...header, ...sizes });
  return { bytes: Buffer.concat([head.getBytes(), ...body]), plainSize: head.offset + size };
}

/** A Snappy stream without the length that starts it, so that several can be joined. */
function snappyElements(bytes: Uint8Array, repeats: boolean): Uint8Array[] {
  if (repeats || isWorthCompressing(bytes, snappyCompress)) {
    const stream = snappyCompress(bytes);
    return [stream.subarray(1 + stream.findIndex((byte) => byte < 0x80))];
  }
  const tag = Buffer.of(SNAPPY_LITERAL, 0, 0, 0, 0);
  tag.writeUInt32LE(bytes.length - 1, 1);
  return [tag, bytes];
}

function lengthOf(parts: Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}
