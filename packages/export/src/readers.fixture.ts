// Readers that share nothing with the writers: Python's csv module, DuckDB and PyTables.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { DuckDBInstance } from "@duckdb/node-api";

export async function python(script: string, path: string) {
  const options = { maxBuffer: 2 ** 28 };
  const { stdout } = await promisify(execFile)("/usr/bin/python3", ["-c", script, path], options);
  return JSON.parse(stdout);
}

const READ_CSV = `
import csv, json, sys
with open(sys.argv[1], newline="", encoding="utf-8") as file:
    print(json.dumps(list(csv.reader(file, strict=True))))
`;

export const readCsv = (path: string): Promise<string[][]> => python(READ_CSV, path);

const READ_OMX = `
import json, math, sys, tables
with tables.open_file(sys.argv[1]) as file:
    matrices = file.list_nodes("/data", "CArray")  # as the openmatrix package lists them
    print(json.dumps({
        "version": file.root._v_attrs.OMX_VERSION.decode(),
        "shape": file.root._v_attrs.SHAPE.tolist(),
        "lookups": {node.name: [x.decode() if isinstance(x, bytes) else x for x in node.read().tolist()]
                    for node in file.root.lookup},
        "matrices": {m.name: [[None if math.isnan(x) else x for x in row] for row in m.read().tolist()]
                     for m in matrices},
        "storage": [[str(m.dtype), m.filters.complib, math.isnan(m.attrs.NA)] for m in matrices],
    }))
`;

export const readOmx = (path: string) => python(READ_OMX, path);

/** Runs SQL in which `$file` is the Parquet file's path. */
export async function queryParquet(path: string, sql = "SELECT * FROM read_parquet($file)") {
  const database = await DuckDBInstance.create(":memory:", {
    autoinstall_known_extensions: "false",
  });
  const connection = await database.connect();
  try {
    const result = await connection.runAndReadAll(sql, { file: path });
    return {
      names: result.columnNames(),
      types: result.columnTypes().map(String),
      rows: result
        .getRowsJS()
        .map((row) => row.map((value) => (typeof value === "bigint" ? Number(value) : value))),
    };
  } finally {
    connection.closeSync();
    database.closeSync();
  }
}
