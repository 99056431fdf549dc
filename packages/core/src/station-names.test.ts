import { expect, it } from "vitest";
import { findStation } from "./index.js";

const network = {
  stations: [
    { id: "007", name: "Châtelet", aliases: ["Les Halles"] },
    { id: "7", name: "Łódź Fabryczna" },
    { id: "a", name: "Canal St" },
    { id: "b", name: "Canal St" },
    { id: "c", name: "7" },
    { id: "__proto__", name: "かき" },
    { id: "d", name: "がき" },
  ],
};

it.each([
  ["007", "007"],
  ["7", "7"],
  ["CHATELET", "007"],
  [" les  halles ", "007"],
  ["lodz fabryczna", "7"],
  ["__proto__", "__proto__"],
  ["がき", "d"],
])("finds %j", (typed, id) => {
  expect(findStation(network, typed).id).toBe(id);
});

it("lists the ids that share a name", () => {
  expect(() => findStation(network, "canal st")).toThrow(
    '"canal st" names 2 stations. Use one of these ids: "a" (Canal St), "b" (Canal St).',
  );
});

it.each(["Chatlet", "halles"])("suggests a near name for %j", (typed) => {
  expect(() => findStation(network, typed)).toThrow('Did you mean "007" (Châtelet)?');
});

it("suggests nothing for a name like no other", () => {
  expect(() => findStation(network, "constructor")).toThrow(/^Unknown station "constructor"\.$/);
});
