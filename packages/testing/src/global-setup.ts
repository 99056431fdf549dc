import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a test run one scratch folder, and returns what removes it. */
export function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), "aten-tests-"));
  process.env.ATEN_TEST_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
