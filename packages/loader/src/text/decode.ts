import { isUtf8 } from "node:buffer";
import { AtenError } from "@aten-transit/core";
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
 * Decodes a whole file, without its byte-order mark. UTF-8 unless the file or `chosen` says
 * otherwise; a byte that does not belong is an error that names its line.
 */
export async function decodeText(
  bytes: Uint8Array,
  label: string,
  chosen?: string,
): Promise<string> {
  const encoding = declaredEncoding(bytes, chosen) ?? "utf-8";
  const text =
    encoding === "utf-8" && isUtf8(bytes)
      ? asBuffer(bytes).toString()
      : (await import("./convert.js")).convert(asBuffer(bytes), label, encoding);
  if (text.includes("\0")) throw new AtenError("unreadable_input", `${label} is not a text file.`);
  return text.replace(/^\uFEFF+/, "");
}

/** The same memory, as a Buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
