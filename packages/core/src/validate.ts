import { AtenError, type Problem, plural, quote } from "./errors.js";
import { MAX_SECONDS, type Network } from "./model.js";
import { timetableProblems } from "./timetable/validate.js";

type Row = Record<string, unknown>;
/** Records a problem with one field of the row being checked, or with the whole row. */
type Report = (field: string | null, message: string) => void;

/** Where one direction of a line leads from each station: to one station or, at a fork, to a set. */
type Hops = Map<unknown, unknown>;

interface Known {
  stations: Map<unknown, number>;
  lines: Map<unknown, number>;
  directionsOfLine: Map<unknown, Map<unknown, Hops>>;
}

/**
 * Every fault that would make a travel time wrong or undefined, each with its place. It takes any
 * value, and does not look at unknown keys, names, colours or coordinates.
 */
export function validateNetwork(value: unknown): Problem[] {
  if (!isRow(value)) {
    return [{ path: [], message: `a network is an object, not ${quote(value)}` }];
  }
  const problems: Problem[] = [];
  const reportTop: Report = (field, message) => problems.push({ path: [field ?? ""], message });
  const version = value.formatVersion;
  if (typeof version === "number" && version > 1) {
    reportTop("formatVersion", `${version} is newer than this release reads (1); upgrade it`);
    return problems;
  }
  if (version !== 1) reportTop("formatVersion", `expected 1, found ${quote(version)}`);
  if (value.defaultTransferSeconds !== undefined) {
    checkTime(value, "defaultTransferSeconds", reportTop);
  }

  const eachRow = (table: string, check: (row: Row, index: number, report: Report) => void) => {
    const rows = value[table];
    if (!Array.isArray(rows)) return reportTop(table, `expected a list, found ${quote(rows)}`);
    let index = 0;
    const report: Report = (field, message) =>
      problems.push({ path: field === null ? [table, index] : [table, index, field], message });
    for (; index < rows.length; index++) {
      const row: unknown = rows[index];
      if (isRow(row)) check(row, index, report);
      else report(null, `expected an object, found ${quote(row)}`);
    }
  };

  const known: Known = { stations: new Map(), lines: new Map(), directionsOfLine: new Map() };
  eachRow("stations", (row, index, report) => checkId(row, index, known, "stations", report));
  eachRow("lines", (row, index, report) => checkId(row, index, known, "lines", report));
  eachRow("sections", (row, _, report) => checkSection(row, known, report));
  if (value.transfers !== undefined) {
    eachRow("transfers", (row, _, report) => checkRule(row, known, report));
  }
  if (value.timetable === undefined) return problems;
  return [...problems, ...timetableProblems(value.timetable, (id) => known.stations.has(id))];
}

export function assertValidNetwork(network: Network): void {
  const problems = validateNetwork(network);
  if (problems.length === 0) return;
  const summary = `The network has ${plural(problems.length, "problem")}:`;
  throw new AtenError("invalid_network", summary, problems);
}

export function isRow(value: unknown): value is Row {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkId(
  { id }: Row,
  index: number,
  known: Known,
  table: "stations" | "lines",
  report: Report,
): void {
  const first = known[table].get(id);
  if (typeof id !== "string" || id === "") report("id", `expected an id, found ${quote(id)}`);
  else if (first !== undefined) report("id", `duplicate id ${quote(id)}`);
  else known[table].set(id, index);
}

function checkSection(row: Row, known: Known, report: Report): void {
  const { line, direction, from, to } = row;
  if (!known.lines.has(line)) report("line", `unknown line ${quote(line)}`);
  if (!known.stations.has(from)) report("from", `unknown station ${quote(from)}`);
  if (!known.stations.has(to)) report("to", `unknown station ${quote(to)}`);
  else if (from === to) report("to", `the section starts and ends at ${quote(to)}`);
  if (typeof direction !== "string")
    report("direction", `expected text, found ${quote(direction)}`);
  checkTime(row, "seconds", report);
  if (row.headway !== undefined) checkTime(row, "headway", report);
  checkFlag(row, "noBoarding", report);
  checkFlag(row, "noAlighting", report);

  const directions = known.directionsOfLine.get(line) ?? new Map<unknown, Hops>();
  if (directions.size === 0) known.directionsOfLine.set(line, directions);
  const hops: Hops = directions.get(direction) ?? new Map();
  if (hops.size === 0) directions.set(direction, hops);
  if (addHop(hops, from, to)) return;
  const key = `line ${quote(line)}, direction ${quote(direction)}`;
  report(null, `duplicate section: ${key}, from ${quote(from)} to ${quote(to)}`);
}

/** False if it was there already. */
function addHop(hops: Hops, from: unknown, to: unknown): boolean {
  const onward = hops.get(from);
  if (onward === undefined) {
    hops.set(from, to);
    return true;
  }
  const fork = onward instanceof Set ? onward : new Set([onward]);
  if (fork.has(to)) return false;
  hops.set(from, fork.add(to));
  return true;
}

function checkRule(row: Row, known: Known, report: Report): void {
  if (!known.stations.has(row.station)) report("station", `unknown station ${quote(row.station)}`);
  if (row.toStation !== undefined && !known.stations.has(row.toStation)) {
    report("toStation", `unknown station ${quote(row.toStation)}`);
  }
  checkRuleSide(row, "fromLine", "fromDirection", known, report);
  checkRuleSide(row, "toLine", "toDirection", known, report);
  checkFlag(row, "forbidden", report);
  checkFlag(row, "stayOnBoard", report);
  if (row.seconds === undefined) {
    if (row.forbidden !== true) report("seconds", "a rule needs seconds, or forbidden: true");
  } else if (row.forbidden === true) {
    report("seconds", `a forbidden movement takes no time, found ${quote(row.seconds)}`);
  } else checkTime(row, "seconds", report);
  if (row.stayOnBoard === true && (row.fromLine === undefined || row.toLine === undefined)) {
    report("stayOnBoard", "staying on board needs both fromLine and toLine");
  }
}

function checkRuleSide(
  row: Row,
  lineField: string,
  directionField: string,
  known: Known,
  report: Report,
): void {
  const line = row[lineField];
  const direction = row[directionField];
  if (line === undefined) {
    if (direction !== undefined) report(directionField, `${quote(direction)} needs a ${lineField}`);
  } else if (!known.lines.has(line)) {
    report(lineField, `unknown line ${quote(line)}`);
  } else if (direction !== undefined && !known.directionsOfLine.get(line)?.has(direction)) {
    const others =
      [...(known.directionsOfLine.get(line)?.keys() ?? [])].map(quote).join(", ") || "none";
    report(
      directionField,
      `unknown direction ${quote(direction)}; line ${quote(line)} has ${others}`,
    );
  }
}

function checkTime(row: Row, field: string, report: Report): void {
  const time = row[field];
  if (typeof time !== "number" || !Number.isInteger(time) || time < 0) {
    report(field, `expected whole seconds, 0 or more, found ${quote(time)}`);
  } else if (time > MAX_SECONDS) {
    report(field, `${quote(time)} is more than the longest time allowed, ${MAX_SECONDS}`);
  }
}

function checkFlag(row: Row, field: string, report: Report): void {
  const flag = row[field];
  if (flag !== undefined && typeof flag !== "boolean") {
    report(field, `expected true or false, found ${quote(flag)}`);
  }
}
