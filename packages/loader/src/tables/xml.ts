import { SaxesParser } from "saxes";
import { type FileEntry, unreadable } from "../files/file-set.js";

/** Elements are named without their namespace prefix, which differs between programs. */
export interface XmlVisitor {
  open?(element: string, attributes: Record<string, string>): void;
  /** `text` is what stood directly before the closing tag. */
  close?(element: string, text: string): void;
}

/** Far deeper than any part of a workbook; the parser's memory grows with the depth. */
const MAX_DEPTH = 100;

/** Streams one part of a workbook through a visitor. */
export async function visitXml(part: FileEntry, label: string, visitor: XmlVisitor): Promise<void> {
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  let depth = 0;
  const addText = (more: string): void => {
    text += more;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error("it is nested too deeply");
    text = "";
    visitor.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(localName(name), text);
  });
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true });
    for await (const chunk of part.open()) parser.write(decoder.decode(chunk, { stream: true }));
    parser.close();
  } catch (error) {
    throw unreadable(`${label} is a damaged workbook: ${part.path} cannot be read`, error);
  }
}
