import { CHUNK_BYTES, ChunkWriter } from "../chunk-writer.js";
import type { MatrixSource } from "../source.js";
import { stretches } from "../stretches.js";
import { MAX_CELL_BYTES, writeCells } from "./digits.js";

/** `{origins, destinations}` and an array of rows for each layer, which is read from the source in turn. */
export async function* encodeJson(source: MatrixSource): AsyncGenerator<Uint8Array> {
  const writer = new ChunkWriter();
  writer.writeText(`{"origins":${JSON.stringify(source.origins)},\n`);
  writer.writeText(`"destinations":${JSON.stringify(source.destinations)}`);
  const maxLength = Math.floor(CHUNK_BYTES / MAX_CELL_BYTES);
  for (const layer of source.layers) {
    writer.writeText(`,\n"${layer}":[`);
    for await (const stretch of stretches(source, [layer], maxLength)) {
      if (writer.isFull) yield writer.take();
      const startsList = stretch.firstColumn === 0;
      if (startsList) writer.writeText(stretch.row === 0 ? "\n[" : ",\n[");
      writeCells(writer, stretch.cells[0], { startsList, missingAs: "null" });
      if (stretch.endsRow) writer.writeText("]");
    }
    writer.writeText("]");
  }
  writer.writeText("}\n");
  yield writer.take();
}
