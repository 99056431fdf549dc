// Compiles assembly/ and embeds the result in a module, so that users need no toolchain and no file.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags =
  "--enable simd --runtime stub --optimizeLevel 3 --shrinkLevel 0 --noAssert --lowMemoryUnused --use abort= --disableWarning 112";
const { error } = await asc.main(["assembly/index.ts", "-o", "kernel.wasm", ...flags.split(" ")], {
  stderr: process.stderr,
  writeFile(_name, bytes) {
    const base64 = Buffer.from(bytes).toString("base64");
    writeFileSync(
      "src/matrix/kernel.generated.ts",
      `export const KERNEL_BASE64: string = "${base64}";\n`,
    );
  },
});
if (error) throw error;
