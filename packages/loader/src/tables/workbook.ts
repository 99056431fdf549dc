import { posix } from "node:path";
import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import type { FileEntry, FileSet } from "../files/file-set.js";
import type { CellAllowance, Sheet } from "./sheet.js";
import { builtInFormat } from "./workbook-cells.js";
import { RichText, readWorksheet } from "./worksheet.js";
import { visitXml } from "./xml.js";

/*
 * The ready-made xlsx readers either hide a cell's format, without which 007 is 7 and 2:30 is a
 * date, or unpack the file themselves, beyond our limits. So the few parts needed are read here.
 */

/** A worksheet that has not been read yet. */
export interface Tab {
  label: string;
  name: string;
  isHidden: boolean;
  read(): Promise<Sheet>;
}

export async function listTabs(
  { label, files }: FileSet,
  allowance: CellAllowance,
): Promise<Tab[]> {
  const part = (path: string | undefined): FileEntry => {
    const file = files.find((candidate) => candidate.path.toLowerCase() === path?.toLowerCase());
    if (file) return file;
    const message = `${label} is a damaged workbook: it lacks ${path ?? "a sheet"}.`;
    throw new AtenError("unreadable_input", message);
  };
  const links = await readLinks(part("xl/_rels/workbook.xml.rels"), label);
  const linked = async (type: string, read: typeof readStrings): Promise<string[]> => {
    const link = links.find((candidate) => candidate.type === type);
    return link ? read(part(link.path), label) : [];
  };
  const strings = await linked("sharedStrings", readStrings);
  const formats = await linked("styles", readFormats);

  const tabs: Tab[] = [];
  await visitXml(part("xl/workbook.xml"), label, {
    open(element, attributes) {
      if (element !== "sheet") return;
      const { name = "", state = "visible" } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const path = links.find((link) => link.id === id)?.path;
      const sheet = { label: `${label}, sheet ${quote(name)}`, name };
      const read = async (): Promise<Sheet> => ({
        ...sheet,
        rows: await readWorksheet(part(path), { label, strings, formats, allowance }),
      });
      tabs.push({ ...sheet, isHidden: state !== "visible", read });
    },
  });
  return tabs;
}

interface Link {
  id: string;
  type: string;
  path: string;
}

async function readLinks(part: FileEntry, label: string): Promise<Link[]> {
  const links: Link[] = [];
  await visitXml(part, label, {
    open(element, { Id, Type, Target }) {
      if (element !== "Relationship") return;
      const path = posix.resolve("/xl", Target).slice(1);
      links.push({ id: Id, type: posix.basename(Type), path });
    },
  });
  return links;
}

async function readStrings(part: FileEntry, label: string): Promise<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  await visitXml(part, label, {
    open: (element) => richText.open(element),
    close(element, text) {
      richText.close(element, text);
      if (element === "si") strings.push(richText.take());
    },
  });
  return strings;
}

/** The number format of each cell style. */
async function readFormats(part: FileEntry, label: string): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  await visitXml(part, label, {
    open(element, { numFmtId = "0", formatCode }) {
      if (element === "numFmt") custom.set(numFmtId, formatCode);
      else if (element === "cellXfs") inCellStyles = true;
      else if (element === "xf" && inCellStyles) {
        formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      }
    },
    close(element) {
      if (element === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}
