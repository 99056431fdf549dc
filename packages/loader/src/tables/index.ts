import type { Network } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { groupBy } from "../collections.js";
import type { Limits } from "../files/limits.js";
import type { ImportResult, LoadOptions } from "../options.js";
import { assemble } from "./assemble.js";
import { classify, isRideTable } from "./classify.js";
import { Findings, someOf } from "./findings.js";
import { SheetReader, type TableSource } from "./sources.js";
import { suspectedSlips } from "./suspects.js";
import { Table } from "./table.js";

/** Makes a valid network of CSV files and worksheets, or throws with every problem in them. */
export async function importTables(
  sources: TableSource[],
  options: LoadOptions,
  limits: Limits,
): Promise<ImportResult> {
  const findings = new Findings();
  const { report } = findings;
  const label = sources.map((source) => source.label).join(", ");
  const sheets = await new SheetReader(limits, options.encoding, report.warnings).read(sources);
  const tables = classify(sheets, label, options, findings).map(
    ({ sheet, header }) => new Table(sheet, header, options, findings),
  );
  if (!tables.some(({ kind, rows }) => isRideTable(kind) && rows.length > 0)) {
    findings.problem(label, "there are no sections under the header");
  }
  // The cells of a misshapen table would only add misleading problems.
  findings.throwProblems();

  const { defaultTransferSeconds } = options;
  const network: Network = {
    formatVersion: 1,
    ...(defaultTransferSeconds !== undefined && { defaultTransferSeconds }),
    ...assemble(tables, findings),
  };
  if (network.sections.length === 0)
    findings.problem(label, "no row is a ride between two stations");
  findings.throwProblems();

  for (const [kind, group] of groupBy(tables, (table) => table.kind)) {
    for (const table of group) report.read.push(table.describe());
    if (group.length === 1) continue;
    if (isRideTable(kind) && !group[0].columns.has("line")) {
      const names = someOf(group.map(({ name }) => quote(name)));
      report.assumed.push(`Each table is one line, named as its file or sheet is: ${names}.`);
      continue;
    }
    report.warnings.push(
      `Several tables of ${kind} were joined: ${someOf(group.map((table) => table.label))}.`,
    );
  }
  if (defaultTransferSeconds === undefined) {
    report.assumed.push(
      "A change that no rule covers takes 120 s. --default-transfer sets another time.",
    );
  }
  report.warnings.push(...suspectedSlips(network));
  return { network, report };
}
