import { plural, quote } from "@aten-transit/core/text";
import type { LoadOptions } from "../options.js";
import { dataRows, isMisplacedData, isUnitsRow } from "./body.js";
import { type Findings, someOf } from "./findings.js";
import type { Column, Header } from "./header.js";
import { headingOf } from "./headings.js";
import { roleOf } from "./roles.js";
import { filledCells, type Row, type Sheet, textOf } from "./sheet.js";
import type { Field, TableKind } from "./vocabulary.js";

const YES = /^(true|t|yes|y|1|x|✓|√|是|wahr|vrai|verdadero|vero|waar)$/i;
const NO = /^(false|f|no|n|0|否|falsch|faux|falso|onwaar)$/i;
/** What people and programs write in a numeric or yes-or-no column for "nothing". Never an id. */
const NOTHING = /^(|[-–—/]+|#?n\/?a|nan|null|none|无|無)$/i;
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!|#{3,})$/;

/** A sheet whose header is understood: its data rows, read by field, with faults put in place. */
export class Table {
  readonly label: string;
  readonly kind: TableKind;
  /** The name of its file or sheet, which is the line's where no column gives one. */
  readonly name: string;
  readonly ownEnd: Header["ownEnd"];
  readonly delimiter: string | undefined;
  readonly columns: ReadonlyMap<Field, Column>;
  readonly rows: Row[];
  readonly #faultyCells = new Set<string>();

  constructor(
    sheet: Sheet,
    header: Header,
    readonly options: LoadOptions,
    readonly findings: Findings,
  ) {
    this.label = sheet.label;
    this.kind = header.kind;
    this.name = plainName(sheet);
    this.ownEnd = header.ownEnd;
    this.delimiter = sheet.delimiter;
    this.columns = header.columns;
    this.rows = this.#dataRows(sheet, header);
    for (const [first, second] of header.clashes) {
      const titles = `${quote(first.title)} and ${quote(second.title)}`;
      this.problem(header.row, `the columns ${titles} mean the same; remove or rename one`);
    }
    this.#checkOtherColumns(header);
  }

  /** What was read, and which column was taken for what. */
  describe(): string {
    const columns = [...this.columns]
      .sort(([, a], [, b]) => a.index - b.index)
      .map(([field, { title }]) => `${roleOf(field, this.kind)} = ${quote(title)}`);
    return `${this.label}: ${plural(this.rows.length, "row")} of ${this.kind}, with ${columns.join(", ")}.`;
  }

  /** The cell as written; "" when it is empty or the table has no such column. */
  text(row: Row, field: Field): string {
    const cell = row.cells[this.columns.get(field)?.index ?? -1];
    const text = textOf(cell);
    const fault = typeof cell === "object" ? cell.fault : undefined;
    if (fault) this.problem(row, fault, field);
    else if (text[0] === "#" && FORMULA_ERROR.test(text)) {
      this.problem(row, "is a spreadsheet's error, not a value", field);
    }
    return text;
  }

  /** As `text`, but an empty cell is a problem. */
  required(row: Row, field: Field): string {
    const text = this.text(row, field);
    if (text === "") this.problem(row, `${quote(this.columns.get(field)?.title)} is empty`);
    return text;
  }

  /** The text of a cell that holds a number or a flag; "" for `-`, `NA` and the like. */
  value(row: Row, field: Field): string {
    const text = this.text(row, field).normalize("NFKC");
    return NOTHING.test(text) ? "" : text;
  }

  flag(row: Row, field: Field): true | undefined {
    const text = this.value(row, field).replace(/\.0$/, "");
    if (YES.test(text)) return true;
    if (text !== "" && !NO.test(text)) this.problem(row, "is neither true nor false", field);
    return undefined;
  }

  placeOf(row: Row): string {
    return `${this.label}, row ${row.number}`;
  }

  /** Records a fault. With a field, `message` follows the column's title and the cell's text. */
  problem(row: Row, message: string, field?: Field): void {
    const column = field && this.columns.get(field);
    if (column) {
      // A cell's first fault is the cause of any others.
      const address = `${row.number} ${column.index}`;
      if (this.#faultyCells.has(address)) return;
      this.#faultyCells.add(address);
    }
    const cell = column ? `${column.title} ${quote(textOf(row.cells[column.index]))} ` : "";
    this.findings.problem(this.placeOf(row), cell + message);
  }

  #dataRows({ rows }: Sheet, header: Header): Row[] {
    const start = rows.indexOf(header.row) + 1;
    const misplaced = rows.slice(0, start - 1).find((row) => isMisplacedData(row, header));
    if (misplaced) {
      const cells = quote(filledCells(misplaced).join(", "));
      this.problem(misplaced, `${cells} is above the header in row ${header.row.number}`);
    }
    const below = rows.slice(start);
    if (below.length > 0 && isUnitsRow(below[0])) {
      const [units] = below.splice(0, 1);
      for (const column of this.columns.values()) {
        column.unit ??= headingOf(textOf(units.cells[column.index]))?.unit;
      }
    }
    const data = dataRows(below, header);
    const kept = new Set([header.row, ...data]);
    const skipped = rows.filter((row) => !kept.has(row)).map((row) => row.number);
    if (skipped.length > 0) {
      this.findings.report.dropped.push(
        `${this.label}: ${plural(skipped.length, "row")} of titles, notes or totals (${someOf(skipped)}).`,
      );
    }
    return data;
  }

  /** In `A,B,2,5,` the empty last cell would hide that 2,5 has spilt into the next column. */
  #mayHaveSplitTime(row: Row): boolean {
    const column = this.columns.get("seconds");
    if (!column || this.delimiter !== ",") return false;
    const pair = row.cells.slice(column.index, column.index + 2).join();
    return (column.unit === "minutes" ? /^\d+,\d{1,2}$/ : /^\d,\d{3}$/).test(pair);
  }

  #checkOtherColumns({ row: header, otherTimes = [] }: Header): void {
    const time = this.columns.get("seconds");
    if (time && otherTimes.length > 0) {
      this.findings.report.warnings.push(
        `${this.label}: the times are those of ${quote(time.title)}, not ${someOf(otherTimes.map(({ title }) => quote(title)))}. ` +
          `--column ${roleOf("seconds", this.kind)}=HEADING chooses.`,
      );
    }
    const used = new Set([...this.columns.values(), ...otherTimes].map(({ index }) => index));
    const lastTitle = header.cells.findLastIndex((cell) => textOf(cell) !== "");
    const ignored = new Set<number>();
    const isEven = this.rows.some((row) => row.cells.length === header.cells.length);
    for (const row of this.rows) {
      const last = row.cells.findLastIndex((cell) => textOf(cell) !== "");
      const overflows =
        row.cells.length > header.cells.length &&
        (last > lastTitle || (isEven && this.#mayHaveSplitTime(row)));
      if (this.delimiter !== undefined && overflows) {
        const counts = `has ${row.cells.length} cells under a header of ${header.cells.length}`;
        const advice = `put a cell that holds ${quote(this.delimiter)} in double quotes`;
        this.problem(row, `${quote(row.cells.join(this.delimiter))} ${counts}; ${advice}`);
      }
      for (let index = 0; index <= last; index++) {
        if (!used.has(index) && textOf(row.cells[index]) !== "") ignored.add(index);
      }
    }
    if (ignored.size === 0) return;
    const titles = [...ignored].map((index) => {
      const title = textOf(header.cells[index]);
      return title === "" ? `column ${index + 1}` : quote(title);
    });
    const count = plural(titles.length, "unknown column");
    this.findings.report.warnings.push(`${this.label}: ignored ${count}: ${someOf(titles)}.`);
  }
}

/** A file's name without its extension; a tab's name, unless it is still the one it was born with. */
function plainName({ label, name, delimiter }: Sheet): string {
  const isUnnamed = /^(sheet|hoja|planilha|feuil|tabelle|工作表|シート|시트) ?1$/i.test(name);
  const file = delimiter === undefined && isUnnamed ? /([^/\\]+), sheet /.exec(label)?.[1] : name;
  return (file ?? name).replace(/\.(xls[xm]|csv|tsv|tab|txt)(\.gz)?$/i, "") || "line";
}
