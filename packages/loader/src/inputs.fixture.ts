import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { AtenError } from "@aten-transit/core";
import { tempFolder } from "@aten-transit/testing";
import { zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import { importNetwork } from "./load.js";

export function folderOf(files) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const fileOf = (name, content) => join(folderOf({ [name]: content }), name);

export const zipOf = (files) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
  );

export const workbookOf = (sheets) =>
  writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

/** Imports text or bytes as the file `in.csv`, or an object of files as the zip `in.zip`. */
export function importOf(content, options = {}) {
  const isOneFile = typeof content === "string" || content instanceof Uint8Array;
  const bytes = isOneFile ? Buffer.from(content) : zipOf(content);
  return importNetwork(bytes, { fileName: isOneFile ? "in.csv" : "in.zip", ...options });
}

export const networkOf = async (content, options) => (await importOf(content, options)).network;

/** The sections as short strings: `1 up A-B 90`, with `/300` for a headway. */
export async function sectionsOf(content, options) {
  return (await networkOf(content, options)).sections.map(
    ({ line, direction, from, to, seconds, headway }) =>
      `${line} ${direction} ${from}-${to} ${seconds}${headway === undefined ? "" : `/${headway}`}`,
  );
}

/** The AtenError with which a promise is rejected. */
export async function errorOf(promise) {
  const outcome = await promise.catch((error) => error);
  if (outcome instanceof AtenError) return outcome;
  throw new Error(`Expected an AtenError, got ${outcome?.stack ?? JSON.stringify(outcome)}`);
}

export const refusalOf = async (content, options) =>
  (await errorOf(importOf(content, options))).message;
