// The last step of the build: publishes the zod schemas as JSON Schema.
import { writeFileSync } from "node:fs";
import { toJSONSchema } from "zod";
import { networkSchema, scenarioSchema } from "../dist/schema.js";

for (const [name, schema] of Object.entries({ network: networkSchema, scenario: scenarioSchema })) {
  const file = new URL(`../dist/${name}.schema.json`, import.meta.url);
  writeFileSync(file, `${JSON.stringify(toJSONSchema(schema), null, 2)}\n`);
}
