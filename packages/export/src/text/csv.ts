import { csvField } from "@aten-transit/core/text";
import { CHUNK_BYTES, ChunkWriter } from "../chunk-writer.js";
import type { EncodeOptions } from "../formats.js";
import { labelColumns } from "../label-columns.js";
import { columnName, type MatrixSource, missingValue } from "../source.js";
import { pairFilter, type Stretch, stretches } from "../stretches.js";
import { clockWriterFor } from "./clock-cells.js";
import { COMMA, MAX_CELL_BYTES, writeCells, writeInteger } from "./digits.js";
import { Labels } from "./labels.js";

const NEWLINE = 0x0a;

/** One line for each origin, one column for each destination. */
export async function* encodeWideCsv(source: MatrixSource): AsyncGenerator<Uint8Array> {
  const writer = new ChunkWriter();
  writer.writeText(`${["from_id", ...source.destinations].map(csvField).join(",")}\n`);
  const maxLength = Math.floor(CHUNK_BYTES / MAX_CELL_BYTES);
  for await (const stretch of stretches(source, source.layers, maxLength)) {
    if (writer.isFull) yield writer.take();
    if (stretch.firstColumn === 0) writer.writeText(csvField(source.origins[stretch.row]));
    writeCells(writer, stretch.cells[0], {
      startsList: false,
      missingAs: "",
      writeClock: clockWriterFor(source.layers[0]),
    });
    if (stretch.endsRow) writer.writeText("\n");
  }
  yield writer.take();
}

/** One line for each pair, one column for each layer. */
export async function* encodeLongCsv(
  source: MatrixSource,
  { names, omitUnreachable = false }: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const { from, to } = labelColumns(source, names);
  const origins = new Labels(
    source.origins.map((_, row) => from.map(({ texts }) => `${csvField(texts[row])},`).join("")),
  );
  const destinations = new Labels(
    source.destinations.map((_, column) => to.map(({ texts }) => csvField(texts[column])).join()),
  );
  const maxLineBytes =
    origins.maxBytes + destinations.maxBytes + source.layers.length * MAX_CELL_BYTES + 1;
  const maxLength = Math.ceil(CHUNK_BYTES / maxLineBytes);
  const placesIn = pairFilter(maxLength, omitUnreachable);

  const writer = new ChunkWriter();
  const labelNames = [...from, ...to].map(({ name }) => name);
  const layerNames = source.layers.map((layer) => columnName(layer));
  writer.writeText(`${[...labelNames, ...layerNames].join(",")}\n`);

  const clocks = source.layers.map(clockWriterFor);
  function writeLines(stretch: Stretch): void {
    const { row, firstColumn, cells } = stretch;
    const places = placesIn(stretch);
    const count = places.length;
    const missing = cells.map(missingValue);
    const view = writer.reserve(count * maxLineBytes);
    let at = writer.length;
    for (let line = 0; line < count; line++) {
      const place = places[line];
      at = origins.write(view, at, row);
      at = destinations.write(view, at, firstColumn + place);
      for (let layer = 0; layer < cells.length; layer++) {
        view.setUint8(at++, COMMA);
        const value = cells[layer][place];
        if (value === missing[layer]) continue;
        at = clocks[layer]?.(view, at, value) ?? writeInteger(view, at, value);
      }
      view.setUint8(at++, NEWLINE);
    }
    writer.length = at;
  }

  for await (const stretch of stretches(source, source.layers, maxLength)) {
    if (writer.isFull) yield writer.take();
    writeLines(stretch);
  }
  yield writer.take();
}
