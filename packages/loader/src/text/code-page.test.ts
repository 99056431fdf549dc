import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { importOf, networkOf, refusalOf } from "../inputs.fixture.js";

function tableOf(names) {
  const stations = names.split(",");
  const rows = stations.slice(1).map((to, index) => `1,${stations[index]},${to},90\n`);
  return `line,from,to,seconds\n${rows.join("")}`;
}

test.each([
  ["gb18030", "北土城,国贸,西单"],
  ["gb18030", "台北車站,中山,雙連"],
  ["big5", "台北車站,中山,雙連"],
  ["shift_jis", "渋谷,表参道,青山一丁目"],
  ["shift_jis", "みなとみらい,センター北"],
  ["euc-kr", "서울역,시청,동대문"],
  ["windows-1252", "Châtelet,Opéra,École Militaire"],
  ["windows-1252", "King’s Cross,Bank"],
  ["windows-1252", "São Bento,Sé,Praça da Árvore,Conceição"],
  ["windows-1252", "Münchner Freiheit,Giselastraße"],
])("%s is recognised from %s, and the guess is reported", async (encoding, names) => {
  const { network, report } = await importOf(iconv.encode(tableOf(names), encoding));
  expect(network.stations.map(({ id }) => id).join()).toBe(names);
  expect(report.warnings[0]).toMatch(new RegExp(`read as ${encoding}.*--encoding`));
});

test.each([
  ["windows-1251", "Сокол,Динамо,Аэропорт"],
  ["windows-1253", "Ομόνοια,Σύνταγμα"],
  ["macintosh", "Châtelet,Opéra"],
  ["gb18030", "奥,B"],
])("%s in %s is not guessed, but read when named", async (encoding, names) => {
  const bytes = iconv.encode(tableOf(names), encoding);
  expect(await refusalOf(bytes)).toMatch(/in\.csv, line 2: .*--encoding/);
  expect(await networkOf(bytes, { encoding })).toEqual(await networkOf(tableOf(names)));
});

test("files share their evidence, and UTF-8 among them is left alone", async () => {
  const files = {
    "sections.csv": iconv.encode(tableOf("北土城,奥,西单"), "gb18030"),
    "transfers.csv": iconv.encode("station,seconds\n奥,30\n", "gb18030"),
    "lines.csv": "id,name\n1,一号线\n",
  };
  for (const encoding of [undefined, "gb18030"]) {
    const { transfers, lines } = await networkOf(files, { encoding });
    expect([transfers[0].station, lines[0].name]).toEqual(["奥", "一号线"]);
  }
});

test("one bad byte in UTF-8 is an error that names its line", async () => {
  const bytes = Buffer.concat([
    Buffer.from(tableOf("北土城,国贸,西单")),
    Buffer.from("1,B,Op\xe9ra,9", "latin1"),
  ]);
  expect(await refusalOf(bytes)).toMatch(/line 4: this line is not UTF-8/);
});

test("a wrong choice of encoding is an error where the bytes show it", async () => {
  const bytes = iconv.encode(tableOf("Sé,B"), "windows-1252");
  expect(await refusalOf(bytes, { encoding: "shift_jis" })).toMatch(
    /line 2: .* is not valid shift_jis/,
  );
});
