import { isUtf8 } from "node:buffer";
import { AtenError } from "@aten-transit/core";
import { positionOf } from "./position.js";
import { markedEncoding, unmarkedUtf16 } from "./unicode.js";

/**
 * The encoding of a file that begins with `head`, where it need not be guessed: a byte-order mark
 * wins, then the encoding that the user chose, then the pattern of UTF-16.
 */
export function declaredEncoding(head: Uint8Array, chosen?: string): string | undefined {
  return markedEncoding(head) ?? chosen ?? unmarkedUtf16(head);
}

/** Whether only a guess at a code page could decode these bytes. */
export function needsCodePage(bytes: Uint8Array, chosen?: string): boolean {
  return declaredEncoding(bytes, chosen) === undefined && !isUtf8(bytes);
}

/**
 * Decodes a whole file, without its byte-order mark. `chosen` applies to a file that is not plainly
 * Unicode. A byte that does not belong is an error that names its line.
 */
export async function decodeText(
  bytes: Uint8Array,
  label: string,
  chosen?: string,
): Promise<string> {
  const buffer = asBuffer(bytes);
  if (isUtf8(buffer) && !buffer.includes(0)) return buffer.toString().replace(/^\uFEFF+/, "");
  const { convert } = await import("./convert.js");
  return convert(buffer, label, declaredEncoding(bytes, chosen) ?? "utf-8");
}

/** Throws unless these are the bytes of text in some encoding. */
export function checkIsText(bytes: Uint8Array, label: string, chosen?: string): void {
  if (/^(utf-?(16|32)|ucs)/i.test(declaredEncoding(bytes, chosen) ?? "")) return;
  // 9 to 13 are tabs and line ends, and 26 ends a DOS file.
  const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 32 && byte !== 26);
  const head = asBuffer(bytes).subarray(0, 4096);
  const offset = head.findIndex(isControl);
  if (offset === -1) return;
  const { line } = positionOf(head.toString("latin1"), offset);
  throw new AtenError(
    "unreadable_input",
    `${label} is not text, a zip or a workbook: line ${line} holds the control character ${head[offset]}.`,
  );
}

/** The same memory, as a Buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
