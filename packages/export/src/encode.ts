import { encodeBinary } from "./binary.js";
import { checkFormat, type EncodeOptions } from "./formats.js";
import type { MatrixSource } from "./source.js";
import { encodeLongCsv, encodeWideCsv } from "./text/csv.js";
import { encodeJson } from "./text/json.js";

const MAX_CHUNK_BYTES = 2 ** 20;

/**
 * Streams a matrix as the bytes of a file, in chunks of at most 1 MiB that the caller may keep.
 * Memory does not grow with the number of rows, and the event loop gets a turn every few
 * milliseconds. Stopping the iteration early stops the source and frees everything.
 *
 * An OMX file has no first byte until its last row is written. Until then its chunks are empty,
 * which gives the caller the chance to stop.
 *
 * The iteration throws what the source throws, and throws if the source's rows are not the ones it
 * promised.
 * @throws AtenError `invalid_option` at once, as {@link checkFormat} does.
 */
export function encodeMatrix(
  source: MatrixSource,
  options: EncodeOptions,
): AsyncIterable<Uint8Array> {
  checkFormat(source.layers, { ...options, names: options.names !== undefined });
  return boundedChunks(source, options);
}

async function* boundedChunks(
  source: MatrixSource,
  options: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  for await (let chunk of await startEncoder(source, options)) {
    for (; chunk.length > MAX_CHUNK_BYTES; chunk = chunk.subarray(MAX_CHUNK_BYTES)) {
      yield chunk.subarray(0, MAX_CHUNK_BYTES);
    }
    yield chunk;
  }
}

async function startEncoder(
  source: MatrixSource,
  options: EncodeOptions,
): Promise<AsyncIterable<Uint8Array>> {
  switch (options.format) {
    case "csv":
      return encodeLongCsv(source, options);
    case "wide":
      return encodeWideCsv(source);
    case "json":
      return encodeJson(source);
    case "bin":
      return encodeBinary(source);
    case "parquet":
      return (await import("./parquet/file.js")).encodeParquet(source, options);
    case "omx":
      return (await import("./omx/file.js")).encodeOmx(source, options);
  }
}
