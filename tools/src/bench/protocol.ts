// Each contender runs in a process of its own, so that its memory is its own. It is given a folder
// with `network.json` and `section-graph.json`, and answers one line of JSON with another.

export interface Request {
  /** `rows` asks for the travel times, to be checked. `time` asks how long they take. */
  task: "rows" | "time";
  /** Station indices. */
  origins: number[];
}

export type Rows = (number | null)[][];

export interface Timing {
  seconds: number;
  peakBytes: number;
}
