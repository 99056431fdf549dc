import type { ClosureHarm } from "@aten-transit/core";
import { amount } from "../analysis/amounts.js";
import type { City } from "../city.js";
import type { ClosedSection } from "../state/closed-sections.js";
import type { Ranking } from "./state.js";

export function closedName(city: City, { close }: Ranking, row: ClosureHarm): string {
  if (close === "stations") return row.name;
  if (close === "sections") return endsOf(city, row);
  const longName = city.routes.find(({ id }) => id === row.id)?.longName;
  return longName ? `${lineName(city, row.id)}: ${longName}` : lineName(city, row.id);
}

export function sectionName(city: City, section: Partial<ClosedSection> = {}): string {
  return `${lineName(city, section.line ?? "")}: ${endsOf(city, section)}`;
}

function endsOf({ nameOf }: City, { from = "", to = "" }: Partial<ClosedSection>): string {
  return `${nameOf(from)} – ${nameOf(to)}`;
}

export function lineName({ routes }: City, id: string): string {
  const label = routes.find((route) => route.id === id)?.label ?? id;
  // "7" needs the word, and "Circle line" does not.
  return /^\w{1,3}$/.test(label) ? `Line ${label}` : label;
}

export function lossOf({ efficiencyLoss }: ClosureHarm): string {
  return `${(100 * efficiencyLoss).toFixed(2)}%`;
}

export function harmOf({ unit }: Ranking, { cutOff, slower }: ClosureHarm): string {
  return `${amount(cutOff)} ${unit} cut off, ${amount(slower)} slower`;
}
