import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { aten } from "./aten.fixture.js";

/** The hour that most of the feeds are made for. */
export const MORNING = "--date 2026-06-03 --window 08:00-09:00";

/**
 * One test for each `[folder in feeds/, command line, what must come out]`. The command runs in the
 * folder, so `.` is the feed. What must come out is any of:
 *
 * - `seconds`: the time of a `route`, or null for no journey;
 * - `stdout`, `stderr`: text or a pattern that it holds;
 * - `warning`, `error`: likewise, for the warnings or the error alone. `warning: null` is for none.
 */
export function testFeeds(cases) {
  it.each(cases)("%s: aten %s", async (folder, line, expected) => {
    const cwd = fileURLToPath(new URL(`feeds/${folder}`, import.meta.url));
    const json = "seconds" in expected ? ["--json"] : [];
    const { code, stdout, stderr } = await aten([...line.split(" "), ...json], { cwd });
    const warning = stderr.match(/^warning: .*/gm)?.join("\n") ?? null;
    const outputs = { stdout, stderr, warning, error: /^error: .*/ms.exec(stderr)?.[0] };

    expect(code, stderr).toBe("error" in expected ? 1 : 0);
    for (const [key, value] of Object.entries(expected)) {
      if (key === "seconds") expect(JSON.parse(stdout)?.seconds ?? null).toBe(value);
      else if (value === null) expect(outputs[key]).toBeNull();
      else expect(outputs[key] ?? "").toMatch(value);
    }
  });
}
