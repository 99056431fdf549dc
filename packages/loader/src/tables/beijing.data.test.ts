import { readdirSync, readFileSync } from "node:fs";
import { dataPath } from "@aten-transit/testing";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { networkOf } from "../inputs.fixture.js";
import { loadNetwork } from "../load.js";

const FOLDER = dataPath("networks", "beijing-tables");
const { name, attribution, ...beijing } = JSON.parse(
  readFileSync(dataPath("networks", "beijing.json"), "utf8"),
);

test("Beijing's tables equal its network file", async () => {
  expect(await loadNetwork(FOLDER, { defaultTransferSeconds: 60 })).toStrictEqual(beijing);
});

test("so do they as a Chinese Excel saves them", async () => {
  const files = readdirSync(FOLDER).map((file) => {
    const text = readFileSync(`${FOLDER}/${file}`, "utf8").replace(/\r?\n/g, "\r\n");
    return [file, iconv.encode(text.replaceAll(",true", ",TRUE"), "gb18030")];
  });
  expect(await networkOf(Object.fromEntries(files), { defaultTransferSeconds: 60 })).toEqual(
    beijing,
  );
});
