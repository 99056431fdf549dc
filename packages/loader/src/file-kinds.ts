import { asBuffer } from "./text/decode.js";

const WANTED = "not a network file, a GTFS feed or a table";

/** How files begin, read as Latin-1, and what to tell someone who gave one. */
const FOREIGN_FILES: [RegExp, string][] = [
  [/^%PDF-/, `a PDF, ${WANTED}`],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, `an image, ${WANTED}`],
  [/^\xd0\xcf.\xe0\xa1\xb1/, "an old or password-protected Office file: save it as .xlsx or CSV"],
  [/^\{\\rtf/, "a rich text file: save it as plain text"],
  [
    /^(7z\xbc\xaf|Rar!\W|\xfd7zXZ|BZh\d1AY|\(\xb5\/\xfd|.{257}ustar\W)/s,
    "an archive other than zip: unpack it first",
  ],
  [/^SQLite format 3/, "an SQLite database: export its tables as CSV"],
  [/^PAR1[^ -~]/, "a Parquet file: export it as CSV"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml)/i, `a web page or XML, ${WANTED}`],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer: fetch the file with git lfs pull"],
];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8 && bytes[3] === bytes[2] + 1;
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Whether the first thing after any comments in a text file, in any encoding, is a bracket that opens JSON. */
export function isJson(bytes: Uint8Array): boolean {
  // Dropping the bytes of marks and of the empty halves of UTF-16 leaves the ASCII.
  const start = head(bytes)
    .replace(/[\0\xef\xbb\xbf\xfe\xff]/g, "")
    .replace(/^(\s*(\/\/.*|\/\*[\s\S]*?\*\/))+/, "");
  return /^\s*(\{|\[\s*([[{"\]]|$))/.test(start);
}

/** What a file is, in words for an error, if it is of a known kind that cannot be loaded. */
export function describeForeignFile(bytes: Uint8Array): string | undefined {
  const start = head(bytes);
  return FOREIGN_FILES.find(([signature]) => signature.test(start))?.[1];
}

function head(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("latin1", 0, 1024);
}
