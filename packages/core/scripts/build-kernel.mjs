// Compiles assembly/ and embeds the results in modules, so that users need no toolchain and no file.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags =
  "--enable simd --runtime stub --optimizeLevel 3 --shrinkLevel 0 --noAssert --lowMemoryUnused --use abort= --disableWarning 112";
const kernels = {
  "assembly/index.ts": "src/matrix/kernel.generated.ts",
  "assembly/timetable/index.ts": "src/timetable/kernel.generated.ts",
};
for (const [entry, module] of Object.entries(kernels)) {
  const { error } = await asc.main([entry, "-o", "kernel.wasm", ...flags.split(" ")], {
    stderr: process.stderr,
    writeFile(_name, bytes) {
      const base64 = Buffer.from(bytes).toString("base64");
      writeFileSync(module, `export const KERNEL_BASE64: string = "${base64}";\n`);
    },
  });
  if (error) throw error;
}
