import type { OutgoingHttpHeaders } from "node:http";
import {
  checkFormat,
  encodeMatrix,
  type Format,
  formatInfo,
  type Layer,
} from "@aten-transit/export";
import { describeLimit, type Result, type Settings } from "@aten-transit/jobs";
import type { FastifyReply } from "fastify";
import { HttpError } from "./problems.js";
import { GEOJSON_TYPE } from "./schemas/responses.js";
import { type Body, streamBody } from "./streaming.js";

const SELF_COMPRESSING: readonly Format[] = ["parquet", "omx"];

/** How many plain downloads' memory one takes: Parquet holds a row group, and OMX chunks and a file. */
const WEIGHTS: Partial<Record<Format, number>> = { parquet: 5, omx: 10 };

export interface MatrixFile {
  /** Without its extension. Never a user's text, so it needs no escaping. */
  name: string;
  layers: readonly Layer[];
  format: Format;
  omitUnreachable?: boolean;
  names?: boolean;
  numericLookups?: boolean;
  etag?: string;
}

/** Streamed responses. Each holds a little memory, so their number is limited. */
export class Downloads {
  readonly #settings: Settings;
  #active = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get active(): number {
    return this.#active;
  }

  async send(reply: FastifyReply, open: () => Promise<Body>, weight = 1): Promise<void> {
    if (this.#active >= this.#settings.maxDownloads) {
      const limit = describeLimit(this.#settings, "maxDownloads");
      throw new HttpError("too_many_downloads", `The downloads in progress are at ${limit}.`);
    }
    this.#active += weight;
    try {
      await streamBody(reply, await open(), this.#settings.stallSeconds);
    } finally {
      this.#active -= weight;
    }
  }

  sendMatrix(reply: FastifyReply, file: MatrixFile, open: () => Promise<Result>): Promise<void> {
    const { format } = file;
    checkFormat(file.layers, file);
    const openBody = async (): Promise<Body> => {
      const { source, names } = await open();
      const cells = source.origins.length * source.destinations.length;
      return {
        chunks: encodeMatrix(source, { ...file, names: file.names ? names : undefined }),
        headers: fileHeaders(file.name, format, file.etag),
        byteLength: format === "bin" ? cells * Uint32Array.BYTES_PER_ELEMENT : undefined,
        isAsIs: SELF_COMPRESSING.includes(format),
      };
    };
    return this.send(reply, openBody, WEIGHTS[format]);
  }
}

export function fileHeaders(
  name: string,
  format: Format | "geojson",
  etag?: string,
): OutgoingHttpHeaders {
  const { contentType, extension } =
    format === "geojson" ? { contentType: GEOJSON_TYPE, extension: format } : formatInfo(format);
  return {
    "content-type": contentType,
    "content-disposition": `attachment; filename="${name}.${extension}"`,
    ...(etag && { etag }),
  };
}
