import type { FileEntry } from "../files/file-set.js";
import { type Cell, type CellAllowance, type Row, tidy } from "./sheet.js";
import { numberCell } from "./workbook-cells.js";
import { visitXml } from "./xml.js";

interface Workbook {
  label: string;
  strings: string[];
  formats: string[];
  allowance: CellAllowance;
}

/** Joins the runs of a string, leaving out the readings that Excel keeps for Japanese. */
export class RichText {
  #text = "";
  #inReading = false;

  open(element: string): void {
    if (element === "rPh") this.#inReading = true;
  }

  close(element: string, text: string): void {
    if (element === "rPh") this.#inReading = false;
    else if (element === "t" && !this.#inReading) this.#text += text;
  }

  take(): string {
    const text = this.#text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    );
    this.#text = "";
    return tidy(text);
  }
}

/** The rows of a worksheet that hold anything. Cells merged downwards repeat their value. */
export async function readWorksheet(part: FileEntry, workbook: Workbook): Promise<Row[]> {
  const { label, strings, formats, allowance } = workbook;
  const rows = new Map<number, Row>();
  const richText = new RichText();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let attributesOfCell: Record<string, string> = {};
  let stored: string | undefined;
  let hasFormula = false;

  const finishCell = (): Cell => {
    const { t: type = "n", s: style = "0" } = attributesOfCell;
    if (type === "inlineStr") return richText.take();
    if (hasFormula && !stored && type !== "str") {
      return { text: "=", fault: "is a formula without a result: open the workbook and save it" };
    }
    if (!stored) return "";
    if (type === "n") return numberCell(Number(stored), formats[Number(style)]);
    if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
    if (type !== "s") return tidy(stored);
    return strings[Number(stored)] ?? { text: "?", fault: "is missing from the workbook" };
  };
  const put = (target: Row, index: number, cell: Cell): void => {
    const added = Math.max(1, index + 1 - target.cells.length);
    allowance.spend(label, rows.has(target.number) ? 0 : 1, added);
    target.cells[index] = cell;
    rows.set(target.number, target);
  };
  const fillMerged = (range: string): void => {
    const [first, last = first] = range.split(":").map(parseAddress);
    const cell = rows.get(first.row)?.cells[first.column];
    if (cell === undefined) return;
    allowance.spend(label, 0, Math.max(0, last.row - first.row));
    for (let number = first.row + 1; number <= last.row; number++) {
      const below = rows.get(number);
      if (below) put(below, first.column, cell);
    }
  };

  await visitXml(part, label, {
    open(element, attributes) {
      richText.open(element);
      if (element === "row") {
        row = { number: Number(attributes.r ?? row.number + 1), cells: [] };
        column = -1;
      } else if (element === "c") {
        column = attributes.r ? parseAddress(attributes.r).column : column + 1;
        attributesOfCell = attributes;
        stored = undefined;
        hasFormula = false;
      } else if (element === "f") hasFormula = true;
      else if (element === "mergeCell") fillMerged(attributes.ref);
    },
    close(element, text) {
      richText.close(element, text);
      if (element === "v") stored = text;
      if (element !== "c") return;
      const cell = finishCell();
      if (cell !== "") put(row, column, cell);
    },
  });
  return [...rows.values()];
}

/** "B7" is column 1 of row 7. */
function parseAddress(address: string): { column: number; row: number } {
  const match = /^([A-Z]{1,3})(\d{1,7})$/.exec(address);
  if (!match) throw new Error("a cell has no valid address");
  const letters = [...match[1]].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { column: letters - 1, row: Number(match[2]) };
}
