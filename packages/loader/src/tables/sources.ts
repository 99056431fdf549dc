import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { documentLimit, readDocument } from "../document.js";
import { isZip } from "../file-kinds.js";
import { type FileSet, type Limits, openFileSet } from "../files/index.js";
import { tooMany } from "../files/limits.js";
import { guessCodePage } from "../text/code-page.js";
import { checkIsText, decodeText, needsCodePage } from "../text/decode.js";
import { parseCsv } from "./csv.js";
import { someOf } from "./findings.js";
import { CellAllowance, type Sheet } from "./sheet.js";
import { TABLE_NAMES, type TableKind } from "./vocabulary.js";

/** A folder, a zip or a workbook; or one file's content. */
export type TableSource = FileSet | TextFile;

interface TextFile {
  label: string;
  bytes: Uint8Array;
}

const TABLE_FILE = /\.(xls[xm]|(csv|tsv|tab|txt)(\.gz)?)$/i;
const NOT_A_TABLE = /^(read_?me|licen[cs]e|notice|notes?)\b/i;

/** The kind of table that the name of a file or a sheet suggests. */
export function kindNamed(name: string): TableKind | undefined {
  const spaced = name.replace(/([a-z])([A-Z])/g, "$1 $2");
  return TABLE_NAMES.find(([, pattern]) => pattern.test(spaced))?.[0];
}

/** Reads the sheets of one input, which share its limits and its code page. */
export class SheetReader {
  readonly #allowance: CellAllowance;
  #bytes = 0;

  constructor(
    readonly limits: Limits,
    readonly encoding: string | undefined,
    readonly warnings: string[],
  ) {
    this.#allowance = new CellAllowance(limits);
  }

  async read(sources: TableSource[]): Promise<Sheet[]> {
    const parts: (Sheet | TextFile)[] = [];
    for (const source of sources) {
      if ("files" in source) parts.push(...(await this.#unpack(source)));
      else parts.push(this.#accept(source));
    }
    const legacy = parts
      .filter((part) => "bytes" in part)
      .filter(({ bytes }) => needsCodePage(bytes, this.encoding));
    const guess = legacy.length > 0 ? guessCodePage(legacy) : undefined;
    const sheets: Sheet[] = [];
    for (const part of parts) {
      if (!("bytes" in part)) {
        sheets.push(part);
        continue;
      }
      const { label, bytes } = part;
      const text = await decodeText(bytes, label, legacy.includes(part) ? guess : this.encoding);
      if (part === legacy[0]) {
        const example = quote(/[\w-]{0,20}\P{ASCII}[^\s,;"]{0,20}/u.exec(text)?.[0]);
        this.warnings.push(
          `${label} is not Unicode, and was read as ${guess}. If ${example} is wrong, give --encoding.`,
        );
      }
      sheets.push(parseCsv(text, { label, name: basename(label) }, this.#allowance));
    }
    return sheets.filter(({ rows }) => rows.length > 0);
  }

  async #unpack(set: FileSet): Promise<(Sheet | TextFile)[]> {
    if (set.files.some(({ path }) => path === "xl/workbook.xml")) return this.#readWorkbook(set);
    const candidates = set.files
      .map((file) => ({ ...file, name: basename(file.path), label: `${set.label}/${file.path}` }))
      .filter(({ name }) => TABLE_FILE.test(name) && !NOT_A_TABLE.test(name));
    if (candidates.length === 0) throw noTablesIn(set);
    const chosen = this.#choose(candidates);
    const others = set.files.filter(({ path }) => !TABLE_FILE.test(path)).map(({ path }) => path);
    const missed = others.filter((path) => /\.(xlsb?|ods|numbers)$/i.test(path));
    if (missed.length > 0) {
      this.warnings.push(`${set.label}: cannot read ${someOf(missed)}. Save as .xlsx or CSV.`);
    }
    for (const { label, size } of chosen) this.#spend(label, size);

    const parts: (Sheet | TextFile)[] = [];
    for (const { label, size, open } of chosen) {
      const bytes = await readDocument(await buffer(open()), label, this.limits);
      this.#bytes -= size;
      if (isZip(bytes))
        parts.push(...(await this.#readWorkbook(await openFileSet(bytes, label, this.limits))));
      else parts.push(this.#accept({ label, bytes }));
    }
    return parts;
  }

  async #readWorkbook(set: FileSet): Promise<Sheet[]> {
    for (const { path, size } of set.files)
      if (/\.(xml|rels)$/i.test(path)) this.#spend(set.label, size);
    const tabs = await (await import("./workbook.js")).listTabs(set, this.#allowance);
    for (const { label, isHidden } of tabs) {
      if (isHidden) this.warnings.push(`${label} is hidden, and was left out.`);
    }
    const sheets: Sheet[] = [];
    for (const tab of this.#choose(tabs.filter(({ isHidden }) => !isHidden)))
      sheets.push(await tab.read());
    return sheets;
  }

  /** Where the sections are named as such, names decide, so that results may sit beside them. */
  #choose<Item extends { name: string; label: string }>(items: Item[]): Item[] {
    if (!items.some(({ name }) => kindNamed(name) === "sections")) return items;
    for (const { name, label } of items) {
      if (kindNamed(name)) continue;
      this.warnings.push(
        `${label} was left out: it is not named sections, transfers, stations or lines.`,
      );
    }
    return items.filter(({ name }) => kindNamed(name));
  }

  #accept(file: TextFile): TextFile {
    this.#spend(file.label, file.bytes.length);
    checkIsText(file.bytes, file.label, this.encoding);
    return file;
  }

  #spend(label: string, bytes: number): void {
    this.#bytes += bytes;
    const limit = documentLimit(this.limits);
    if (this.#bytes > limit) throw tooMany(label, limit, "bytes of tables");
  }
}

function noTablesIn({ label, files }: FileSet): AtenError {
  const paths = files.map(({ path }) => path);
  const has = (pattern: RegExp): boolean => paths.some((path) => pattern.test(path));
  let fault = `holds no GTFS feed and no CSV or xlsx tables, only ${someOf(paths.map(quote))}`;
  if (paths.length === 0) fault = "is empty";
  else if (has(/^(content\.xml|xl\/workbook\.bin|Index\/Document\.iwa)$/)) {
    fault = "is a kind of document that cannot be read: save it as .xlsx or CSV";
  } else if (has(/^(word|ppt)\//)) fault = "is a Word or PowerPoint document, not a table";
  return new AtenError("unreadable_input", `${label} ${fault}.`);
}
