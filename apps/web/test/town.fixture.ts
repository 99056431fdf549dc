import { spawnApi } from "@aten-transit/testing/service";
import { drawn } from "./browser.fixture.js";

export const RED = "#d55e00";
export const BLUE = "#0072b2";

const both = (line, stations, seconds, headway) =>
  stations.slice(1).flatMap((to, at) => [
    { line, direction: "out", from: stations[at], to, seconds, headway },
    { line, direction: "back", from: to, to: stations[at], seconds, headway },
  ]);

//               N ··· P        red:   W M C E, 2 min a hop, every 4 min
//             / |              blue:  N C S, 3 min a hop, every 10 min
//     W - M - - C - - E        green: M N, 15 min, every 2 min
//               |              N to P is a walk of 5 min, and nothing calls at I
//     I         S
export const town = {
  formatVersion: 1,
  name: "Town",
  stations: [
    { id: "W", name: "Westgate", x: 0, y: 10 },
    { id: "M", name: "Market", x: 10, y: 10, aliases: ["Marché couvert"] },
    { id: "C", name: "Central", x: 20, y: 10 },
    { id: "E", name: "<b>x</b>", x: 30, y: 10 },
    { id: "N", name: "北站", x: 20, y: 0, aliases: ["North"] },
    { id: "S", name: "Southbank", x: 20, y: 20 },
    { id: "P", name: "Park", x: 28, y: 0 },
    { id: "I", name: "Island", x: 2, y: 20 },
  ],
  lines: [
    { id: "red", name: "Red line", color: RED },
    { id: "blue", name: "Blue line", color: BLUE },
    { id: "green", name: "<i>Green</i>", color: "url(/not-a-colour)" },
  ],
  sections: [
    ...both("red", ["W", "M", "C", "E"], 120, 240),
    ...both("blue", ["N", "C", "S"], 180, 600),
    ...both("green", ["M", "N"], 900, 120),
  ],
  transfers: [
    { station: "C", seconds: 45 },
    { station: "N", toStation: "P", seconds: 300 },
  ],
};

export async function serveTown(settings = {}) {
  const { api, child } = await spawnApi(settings);
  return { api, child, network: await api.upload(town) };
}

/** Where each station is, by id, judged from the ends of the red line on an uncoloured map. */
export async function findStations(page) {
  const { left, right, top, bottom } = await drawn(page, RED);
  const dotRadius = (bottom - top) / 2;
  const scale = (right - left - 2 * dotRadius) / 30;
  const spotOf = ({ x, y }) => ({
    x: left + dotRadius + x * scale,
    y: top + dotRadius + (y - 10) * scale,
  });
  return Object.fromEntries(town.stations.map((station) => [station.id, spotOf(station)]));
}
