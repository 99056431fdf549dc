/** The line and column, counted from 1, of a character of `text`. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) {
    line++;
    lineStart = lineEnd.lastIndex;
  }
  return { line, column: offset - lineStart + 1 };
}
