/** One line of a table. Without `seconds`, the note says why. */
export interface Result {
  label: string;
  seconds?: number;
  peakBytes?: number;
  note?: string;
}

const threeDigits = (value: number): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

function formatTime(seconds: number): string {
  if (seconds >= 1) return `${threeDigits(seconds)} s`;
  return seconds >= 1e-3 ? `${threeDigits(seconds * 1e3)} ms` : `${threeDigits(seconds * 1e6)} µs`;
}

/** Prints results as they come, each with its time as a multiple of the first one's. */
export async function report(title: string, results: AsyncIterable<Result>): Promise<void> {
  const print = (label: string, cells: string[], note = ""): void => {
    const columns = cells.map((cell) => cell.padStart(11)).join("");
    console.log(`${label.padEnd(42)}${columns}  ${note}`.trimEnd());
  };
  print(`\n${title}`.padEnd(43), ["time", "ratio", "peak"]);
  let base: number | undefined;
  for await (const { label, seconds, peakBytes, note } of results) {
    base ??= seconds;
    const timing = seconds && base ? [formatTime(seconds), threeDigits(seconds / base)] : ["", ""];
    print(`  ${label}`, [...timing, peakBytes ? `${Math.round(peakBytes / 1e6)} MB` : ""], note);
  }
}
