import Papa from "papaparse";

/** The rows in a piece of CSV text. */
export interface Records {
  rows: string[][];
  /** The places in `rows` of those whose quotes had to be mended. */
  mended: number[];
  /** From the first row that is broken, or whose quoted value goes on in the next piece. */
  rest: string;
  isBroken: boolean;
}

/**
 * Splits whole lines into rows. A quote that was not doubled, as in `"Town "old""`, is taken as
 * part of its value if the row then has `width` values, like the header.
 */
export function splitRecords(text: string, delimiter: string, width: number): Records {
  const parse = (some: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(some.slice(0, -1), { delimiter, newline: "\n" });
  const { data, errors } = parse(text);
  if (errors.length === 0) {
    return { rows: data.length > 0 ? data : [[""]], mended: [], rest: "", isBroken: false };
  }

  const opened = '"[^"]*(?:""[^"]*)*';
  const value = `(?:${opened}" *|[^"${delimiter}\\n][^${delimiter}\\n]*|)`;
  const whole = new RegExp(`${value}(?:${delimiter}${value})*\\n`, "y");
  const unfinished = new RegExp(`(?:${value}${delimiter})*${opened}$`, "y");
  const records: Records = { rows: [], mended: [], rest: "", isBroken: false };
  for (let at = 0; at < text.length; ) {
    whole.lastIndex = at;
    unfinished.lastIndex = at;
    const sound = whole.exec(text)?.[0];
    const line = sound ?? text.slice(at, text.indexOf("\n", at) + 1);
    const header = width || (records.rows.find(({ length }) => length > 1)?.length ?? 0);
    const cells = sound
      ? (parse(sound).data[0] ?? [""])
      : mend(line.slice(0, -1), delimiter, header);
    if (cells === undefined) {
      return { ...records, rest: text.slice(at), isBroken: !unfinished.test(text) };
    }
    if (!sound) records.mended.push(records.rows.length);
    records.rows.push(cells);
    at += line.length;
  }
  return records;
}

/** A quoted value ends at the first quote before a delimiter; failing that, at the delimiter. */
function mend(line: string, delimiter: string, width: number): string[] | undefined {
  const plain = `([^"${delimiter}][^${delimiter}]*|)`;
  const paired = `("[^"${delimiter}]*"[^${delimiter}]*)`;
  for (const value of [`"(.*?)"|${plain}`, `"((?:[^"]|"")*)"|${paired}|${plain}`]) {
    const cells = [...`${line}${delimiter}`.matchAll(new RegExp(`(?:${value})${delimiter}`, "gy"))];
    const length = cells.reduce((total, [cell]) => total + cell.length, 0);
    if (cells.length === width && length === line.length + 1) {
      return cells.map(([, quoted, ...bare]) => quoted?.replaceAll('""', '"') ?? bare.join(""));
    }
  }
  return undefined;
}
