import { isUtf8 } from "node:buffer";
import { AtenError } from "@aten-transit/core";
import iconv from "iconv-lite";
import type { FileEntry } from "../../files/index.js";
import { guessCodePage } from "../../text/code-page.js";
import { UNDECODED } from "../../text/convert.js";
import { asBuffer, declaredEncoding } from "../../text/decode.js";
import type { Feed } from "./feed.js";

/** No real row comes near this; a file without line ends, or with an open quote, soon does. */
export const MAX_ROW_LENGTH = 2 ** 20;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Streams a file as text, in pieces of whole lines that all end in "\n". */
export async function* readText(
  feed: Feed,
  file: FileEntry,
  label: string,
): AsyncGenerator<string> {
  let codePage: string | undefined;
  let offset = 0;
  for await (const bytes of wholeLines(withoutDeclaredEncoding(feed, file, label), label)) {
    if (codePage === undefined && !isUtf8(bytes)) {
      const piece = offset === 0 ? label : `${label}, counting from byte ${offset}`;
      codePage = guessCodePage([{ label: piece, bytes }]);
      feed.notes.say("assumed", `${label} is in ${codePage}; --encoding names another.`);
    }
    let text = codePage === undefined ? bytes.toString() : decoded(bytes, codePage, label);
    if (offset === 0) text = text.replace(/^\uFEFF+/, "");
    offset += bytes.length;
    if (text.includes("\0"))
      throw new AtenError("unreadable_input", `${label} is not a text file.`);
    // The parser merges rows when line ends are mixed.
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}

/** Turns a file whose encoding is marked or chosen into UTF-8, and lets any other through. */
async function* withoutDeclaredEncoding(
  feed: Feed,
  file: FileEntry,
  label: string,
): AsyncGenerator<Buffer> {
  let encoding: string | undefined;
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const chunk of file.open()) {
    encoding ??= declaredEncoding(chunk, feed.settings.encoding) ?? "utf-8";
    if (encoding === "utf-8") {
      yield asBuffer(chunk);
      continue;
    }
    decoder ??= iconv.getDecoder(encoding);
    yield Buffer.from(checked(decoder.write(asBuffer(chunk)), encoding, label));
  }
  if (decoder && encoding) yield Buffer.from(checked(decoder.end() ?? "", encoding, label));
}

async function* wholeLines(chunks: AsyncIterable<Buffer>, label: string): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    // A carriage return at the very end may be half of a line end.
    const end =
      bytes.lastIndexOf(LINE_FEED) + 1 || bytes.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN) + 1;
    if (end > 0) yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
    if (rest.length > MAX_ROW_LENGTH) {
      throw new AtenError(
        "unreadable_input",
        `${label} is not a table: a line is over 1 MiB long.`,
      );
    }
  }
  if (rest.length > 0) yield Buffer.concat([rest, Buffer.of(LINE_FEED)]);
}

function decoded(bytes: Buffer, encoding: string, label: string): string {
  return checked(iconv.decode(bytes, encoding), encoding, label);
}

function checked(text: string, encoding: string, label: string): string {
  if (!UNDECODED.test(text)) return text;
  const message = `${label} is not valid ${encoding}. Save it as UTF-8, or name its encoding with --encoding.`;
  throw new AtenError("unreadable_input", message);
}
