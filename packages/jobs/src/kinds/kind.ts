import type { Graph, MatrixMeasure, Network, Scenario } from "@aten-transit/core";
import type { Settings } from "../settings/settings.js";
import type { GraphOptions, Labels } from "../storage/records.js";
import type { UploadType, UploadValue } from "./upload-types.js";

// A kind of job says how to check a request, cut it into tiles, compute a tile and combine the
// tiles. All four run on threads. Queueing, storage, limits and progress are the same for every kind.
//
// A spec, what is prepared, a piece, a result and the order of a job's rows are all part of the Redis
// layout, as a later release may finish or serve the job. test/released/ pins them for each kind.

/** The job's network, kept by each thread from one task to the next. */
export interface Networks {
  network(scenario?: Scenario): Network;
  /** Takes the scenario and the options of `expand` from `options`, and ignores the rest. */
  graph(options: GraphOptions): Graph;
}

export interface Checking extends Networks {
  settings: Settings;
  /** An upload that one of the fields in the kind's `uploads` names. */
  upload<Type extends UploadType>(type: Type, id: string): Promise<UploadValue<Type>>;
}

export interface Checked<Spec, Prepared> {
  /** Plain JSON, kept as long as the result. A later release must go on reading it. */
  spec: Spec;
  /**
   * What is costly to work out, and whatever the tiles need of the uploads, which they cannot
   * read. It may hold typed arrays and maps, and goes when the job ends.
   */
  prepared?: Prepared;
  /** What the client should know before it trusts the result. The job carries the first few. */
  warnings?: readonly string[];
}

export interface Computing<Prepared> extends Networks {
  prepared: Prepared;
}

/** A job's rows are whatever it is cut along: origins, or closures. Progress counts them. */
interface Cut {
  rows: number;
  rowsPerTile: number;
}

/** The rows of a tile, as `slice` takes them. */
export interface Tile {
  start: number;
  end: number;
}

interface Basics<Request, Spec, Prepared> {
  /** The fields of a request that hold the id of an upload, and its type. */
  uploads?: { [Field in keyof Request]?: UploadType };
  /** Throws an AtenError for anything wrong, so that the client hears of it on submitting. */
  check(
    request: Request,
    given: Checking,
  ): Checked<Spec, Prepared> | Promise<Checked<Spec, Prepared>>;
}

/** A job whose result is a number for each pair. Its tiles are joined as they are downloaded. */
export interface MatrixKind<Request, Spec extends Labels, Prepared = undefined>
  extends Basics<Request, Spec, Prepared> {
  cut(spec: Spec, settings: Settings): Cut & { columns: number; measures: MatrixMeasure[] };
  /** The tile's cells for each of the measures, in their order. They are copied at once. */
  compute(spec: Spec, tile: Tile, given: Computing<Prepared>): Uint32Array[];
}

/** A job whose result is one document. Its tiles are combined once, and then dropped. */
export interface DocumentKind<Request, Spec, Piece, Result, Prepared = undefined>
  extends Basics<Request, Spec, Prepared> {
  /** `tileBytes` is the room to set aside for one piece, and for its share of the result. */
  cut(spec: Spec, settings: Settings): Cut & { tileBytes: number };
  /** A piece may hold typed arrays and maps. */
  compute(spec: Spec, tile: Tile, given: Computing<Prepared>): Piece;
  /** Gets the pieces in order, and gives plain JSON. */
  combine(spec: Spec, pieces: Iterable<Piece>, given: Computing<Prepared>): Result;
}

/** Any kind, as the code that runs them all sees it. */
export type Kind =
  MatrixKind<object, Labels, unknown> | DocumentKind<object, unknown, unknown, unknown, unknown>;
