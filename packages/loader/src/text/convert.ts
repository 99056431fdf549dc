import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import iconv from "iconv-lite";
import { positionOf } from "./position.js";
import { markedEncoding } from "./unicode.js";

/** What iconv puts for an invalid byte, and half a UTF-16 pair, which it lets through. */
export const UNDECODED = /[\uFFFD\p{Surrogate}]/u;

/** Throws `invalid_option` unless the encoding is one that can be decoded. */
export function checkEncoding(encoding: string): void {
  // iconv also takes the names of Buffer's encodings of binary data.
  if (iconv.encodingExists(encoding) && !/^(hex|base64)$/i.test(encoding)) return;
  throw new AtenError(
    "invalid_option",
    `Unknown encoding ${quote(encoding)}. Try utf-8, gb18030, big5, shift_jis, cp949 or windows-1252.`,
  );
}

/** Decodes strictly: a byte that does not belong to the encoding is an error. */
export function convert(bytes: Buffer, label: string, encoding: string): string {
  checkEncoding(encoding);
  const text = iconv.decode(bytes, encoding);
  if (text.includes("\0")) throw new AtenError("unreadable_input", `${label} is not a text file.`);
  const isCutShort = /^utf-?(16|32)/i.test(encoding) && bytes.length % 2 === 1;
  const offset = UNDECODED.exec(text)?.index ?? (isCutShort ? text.length : undefined);
  if (offset === undefined) return text.replace(/^\uFEFF+/, "");
  const { line, column } = positionOf(text, offset);
  const near = text
    .slice(Math.max(offset - column + 1, offset - 20), offset + 10)
    .split(/[\r\n]/)[0];
  const advice = markedEncoding(bytes)
    ? "The file is damaged, or mixes encodings."
    : "Save the file as UTF-8, or name its encoding with --encoding.";
  throw new AtenError(
    "unreadable_input",
    `${label}, line ${line}: ${quote(near)} is not valid ${encoding}. ${advice}`,
  );
}
