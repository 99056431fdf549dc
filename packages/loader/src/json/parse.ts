import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { positionOf } from "../text/position.js";
import { findDuplicateKeys } from "./duplicate-keys.js";

/** `JSON.parse`, with errors that name the line, and refusing a key given twice in one object. */
export function parseJson(text: string, label: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new AtenError("unreadable_input", describeSyntaxError(text, label, error));
  }
  const duplicates = findDuplicateKeys(text, value);
  if (duplicates.length === 0) return value;
  throw new AtenError(
    "unreadable_input",
    `${label} gives a key twice in one object, so one of the values would be lost:`,
    duplicates.map(({ key, offset }) => {
      const { line, column } = positionOf(text, offset);
      return { path: [], message: `line ${line}, column ${column}: ${quote(key)} again` };
    }),
  );
}

function describeSyntaxError(text: string, label: string, error: SyntaxError): string {
  if (text.trim() === "") return `${label} is empty.`;
  const offset = statedOffset(error, text) ?? bisectOffset(text);
  const { line, column } = positionOf(text, offset);
  const rest = text.slice(offset, offset + 30).split(/[\r\n]/)[0];
  const cause = causeOf(text, offset) ?? `unexpected ${rest === "" ? "line end" : quote(rest)}`;
  return `${label}, line ${line}, column ${column}: not valid JSON: ${cause}.`;
}

function causeOf(text: string, offset: number): string | undefined {
  if (text.slice(offset).trim() === "") return "the file ends too early";
  const character = text[offset];
  const before = text.slice(0, offset).trimEnd().at(-1) ?? "";
  if (character === "/" || character === "#") return "comments are not allowed";
  if ("'‘’“”".includes(character)) return `text needs straight double quotes, not ${character}`;
  if ("]}".includes(character) && before === ",") return `remove the comma before ${character}`;
  if (/[^\S\r\n\t ]/.test(character)) return "this is not an ordinary space";
  return undefined;
}

function statedOffset(error: SyntaxError, text: string): number | undefined {
  if (error.message.startsWith("Unexpected end")) return text.length;
  const position = /at position (\d+)( \(line.*)?$/.exec(error.message);
  return position ? Number(position[1]) : undefined;
}

/** V8 gives no position for an unexpected token, so find the shortest prefix that has one. */
function bisectOffset(text: string): number {
  let good = 0;
  let bad = text.length;
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (couldBeginJson(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return good;
}

function couldBeginJson(prefix: string): boolean {
  try {
    JSON.parse(prefix);
    return true;
  } catch (error) {
    return statedOffset(error as SyntaxError, prefix) === prefix.length;
  }
}
