import { expect, test } from "vitest";
import { loadDemand, loadPlaces } from "../index.js";
import { networkOf } from "../inputs.fixture.js";

const network = await networkOf("line,from,to,seconds\n1,X,Y,90\n");

async function read(table) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const { ids, from, to, riders } = await loadDemand(Buffer.from(table), network, { onWarning });
  return [ids[from[0]], ids[to[0]], riders[0], ...warnings];
}

test.each([
  "Destino,Origen,Viajes",
  "Estação de destino,Estação de origem,Passageiros",
  "Station d'arrivée,Station de départ,Voyageurs",
  "Ziel,Quelle,Fahrgäste",
  "下车站,上车站,客流量",
  "降車駅,乗車駅,人数",
  "하차역,승차역,인원",
  "도착역,출발역,승객수",
])("the headings say which end is which, in any order: %s", async (header) => {
  expect(await read(`${header}\nY,X,5\n`)).toEqual(["X", "Y", 5]);
});

test("the only other column holds the riders, unless it is headed as something else", async () => {
  const guess = expect.stringContaining('"Usuarios" was read as the riders');
  expect(await read("Destino,Origen,Usuarios\nY,X,5\n")).toEqual(["X", "Y", 5, guess]);
  await expect(read("Destino,Origen,Minutos\nY,X,5\n")).rejects.toThrow("--riders");
});

test.each([
  ["Destino \\ Origen", 1],
  ["하차역/승차역", 1],
  ["D/O", 1],
  ["O/D", 0],
  ["Origen \\ Destino", 0],
])("a corner %s that puts destinations down the side is pointed out", async (corner, count) => {
  const warnings = (await read(`${corner},X,Y\nX,0,5\nY,0,0\n`)).slice(3);
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("add --transpose")));
});

test("a Korean row of totals is no pair", async () => {
  expect(await read("출발역,도착역,인원\nX,Y,5\n합계,,5\n")).toEqual(["X", "Y", 5]);
});

test.each(["학교명,경도,위도", "nome,Longitude do centro,Latitude do centro"])(
  "places take the headings that stations do: %s",
  async (header) => {
    expect(await loadPlaces(Buffer.from(`${header}\na,8,50\n`))).toMatchObject([
      { id: "a", lat: 50, lon: 8 },
    ]);
  },
);
