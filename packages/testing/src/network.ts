// The network format, restated so that the oracle shares nothing with the code that it checks.

export type Wait = "all" | "transfers" | "none";

export interface Section {
  line: string;
  direction: string;
  from: string;
  to: string;
  seconds: number;
  headway?: number;
  noBoarding?: boolean;
  noAlighting?: boolean;
}

export interface Rule {
  station: string;
  toStation?: string;
  fromLine?: string;
  fromDirection?: string;
  toLine?: string;
  toDirection?: string;
  seconds?: number;
  forbidden?: boolean;
  stayOnBoard?: boolean;
}

export interface Network {
  formatVersion: 1;
  name?: string;
  defaultTransferSeconds?: number;
  stations: { id: string; name?: string; x?: number; y?: number }[];
  lines: { id: string; color?: string }[];
  sections: Section[];
  transfers?: Rule[];
}
