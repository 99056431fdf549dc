export type UnicodeEncoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

// UTF-32LE comes first because its mark begins with that of UTF-16LE.
const BYTE_ORDER_MARKS: [UnicodeEncoding, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const SNIFFED_BYTES = 4096;

/** Whether `bytes` begin with `prefix`. */
function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** The encoding that the first bytes of a file declare with a byte-order mark, if any. */
export function markedEncoding(head: Uint8Array): UnicodeEncoding | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => startsWith(head, mark))?.[0];
}

/**
 * Recognises UTF-16 without a mark. No other text holds zero bytes, and in UTF-16 every delimiter,
 * digit and line end has one, always on the same side.
 */
export function unmarkedUtf16(head: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  let little = 0;
  let big = 0;
  for (let index = 0; index + 1 < Math.min(head.length, SNIFFED_BYTES); index += 2) {
    if (head[index + 1] === 0 && isPlainAscii(head[index])) little++;
    if (head[index] === 0 && isPlainAscii(head[index + 1])) big++;
  }
  const enough = Math.min(head.length, SNIFFED_BYTES) / 32;
  if (little > enough && little > 2 * big) return "utf-16le";
  if (big > enough && big > 2 * little) return "utf-16be";
  return undefined;
}

function isPlainAscii(byte: number): boolean {
  return (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d || byte === 0x09;
}
