export interface ClosedSection {
  line: string;
  from: string;
  to: string;
}

/** As the URL holds it. It is JSON, because an id may have any character. */
export function writeSection({ line, from, to }: Partial<ClosedSection>): string {
  return JSON.stringify([line, from, to]);
}

/** Undefined for any other text. */
export function readSection(text: string): ClosedSection | undefined {
  try {
    const [line, from, to] = JSON.parse(text);
    const isWhole = [line, from, to].every((part) => typeof part === "string");
    return isWhole ? { line, from, to } : undefined;
  } catch {
    return undefined;
  }
}
