import { AtenError, headwayWarning, type Network, networkWarnings } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { checkOptions, limitsOf, unusedOptions } from "./check-options.js";
import { isContainer, readDocument } from "./document.js";
import { isJson, isZip } from "./file-kinds.js";
import type { Limits } from "./files/limits.js";
import { parseNetwork } from "./json/network.js";
import type { Input } from "./load-files.js";
import type { ImportResult, LoadOptions, NetworkSource } from "./options.js";
import { decodeText } from "./text/decode.js";

/**
 * Reads a network file, GTFS feeds or tables, and gives a valid network.
 * @throws AtenError listing every problem found, each with its place.
 */
export async function loadNetwork(
  source: NetworkSource,
  options: LoadOptions = {},
): Promise<Network> {
  // Finding the warnings takes time, so they are left out when nobody listens.
  const { network } = await (options.onWarning ? importNetwork : read)(source, options);
  return network;
}

/** As `loadNetwork`, with a report of what was read, assumed and dropped. */
export async function importNetwork(
  source: NetworkSource,
  options: LoadOptions = {},
): Promise<ImportResult> {
  const { network, report } = await read(source, options);
  report.read.push(describeSize(network));
  const suspects = options.networkWarnings === false ? [] : networkWarnings(network);
  report.warnings.push(
    ...unusedOptions(options, report.kind),
    ...suspects.map(({ message }) => message),
  );
  // Whoever asks for the timetable does not depend on headways.
  const usesHeadways = !options.timetable && options.days === undefined;
  const rare = usesHeadways && options.networkWarnings !== false && headwayWarning(network);
  if (rare) report.warnings.push(rare);
  for (const warning of report.warnings) options.onWarning?.(warning);
  return { network, report };
}

async function read(source: NetworkSource, options: LoadOptions): Promise<ImportResult> {
  await checkOptions(options);
  const limits = limitsOf(options);
  const inputs: Input[] = [];
  for (const part of partsOf(source)) {
    const label = typeof part === "string" ? part : (options.fileName ?? "the input");
    inputs.push(await openInput(part, label, limits));
  }
  const json = inputs.find((input) => "bytes" in input && isJson(input.bytes));
  if (json === undefined || !("bytes" in json)) {
    return (await import("./load-files.js")).importFiles(inputs, options, limits);
  }
  if (inputs.length > 1) {
    const message = `${json.label} is a network file, which cannot be joined with other inputs.`;
    throw new AtenError("invalid_option", message);
  }
  const text = await decodeText(json.bytes, json.label, options.encoding);
  const network = await parseNetwork(text, json.label, limits.maxRows);
  const { defaultTransferSeconds } = options;
  if (defaultTransferSeconds !== undefined) network.defaultTransferSeconds = defaultTransferSeconds;
  return { network, report: { kind: "json", read: [], assumed: [], dropped: [], warnings: [] } };
}

function partsOf(source: NetworkSource): readonly (string | Uint8Array)[] {
  if (typeof source === "string" || source instanceof Uint8Array) return [source];
  if (Array.isArray(source) && source.length > 0) return source;
  throw new AtenError("invalid_option", "A network is loaded from a path, paths or a Uint8Array.");
}

async function openInput(part: string | Uint8Array, label: string, limits: Limits): Promise<Input> {
  if (typeof part === "string" ? isContainer(part) : isZip(part)) return { label, container: part };
  const bytes = await readDocument(part, label, limits);
  return isZip(bytes) ? { label, container: bytes } : { label, bytes };
}

function describeSize({ stations, lines, sections, transfers = [] }: Network): string {
  const places = `${plural(stations.length, "station")}, ${plural(lines.length, "line")}`;
  const rules = plural(transfers.length, "transfer rule");
  return `The network has ${places}, ${plural(sections.length, "section")} and ${rules}.`;
}
