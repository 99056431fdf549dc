import { type Field, type TableKind, VOCABULARY } from "./vocabulary.js";
import type { Wording } from "./words.js";

export type TimeUnit = "seconds" | "minutes" | "m:ss" | "h:mm" | "h:mm:ss";

/** A column's heading, reduced to a word of the vocabulary and the unit that it names. */
export interface Heading {
  word: string;
  unit?: TimeUnit;
}

/** One meaning of a word. Of several columns for one field, the lowest rank is used. */
interface Meaning {
  kind: TableKind;
  field: Field;
  rank: number;
}

const TIME_FIELDS: Field[] = ["seconds", "headway"];

const UNITS: [TimeUnit, RegExp][] = [
  ["h:mm:ss", /\bhh? mm? ss\b/],
  ["m:ss", /\bmm? ss\b|\bmin(ute)?s? sec(ond)?s?\b|分 ?秒/],
  ["h:mm", /\bhh? mm\b/],
  ["seconds", /(\bin )?(sec(ond)?s?\b|\bs\b)|(单位 ?)?秒[数數]?/],
  // A leading "min" is a minimum, as in min_transfer_time.
  [
    "minutes",
    /(\bin )?(min(ute)?s\b|minute\b|min$)|\bmin\b(?= (to|from) )|(单位 ?)?(分[钟鐘]数?|(?<!时)分$)/,
  ],
];

const MEANINGS = new Map<string, Meaning[]>();
for (const [kind, fields] of Object.entries(VOCABULARY)) {
  for (const [field, words] of Object.entries(fields)) {
    for (const [rank, choice] of words.split("|").entries()) {
      for (const word of choice.match(/\S+/g) ?? []) {
        MEANINGS.set(word, [...(MEANINGS.get(word) ?? []), { kind, field, rank } as Meaning]);
      }
    }
  }
}

/** Understands a heading in any case or spacing: `Run time (min)`, `runTimeSeconds`, `线路 Line`. */
export function headingOf(text: string): Heading | undefined {
  if (text.length > 60) return undefined;
  const spaced = text
    .normalize("NFKC")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  const whole = understand(spaced);
  if (whole) return whole;
  const english = understand(spaced.replace(/\P{ASCII}+/gu, " ").trim());
  const chinese = understand(spaced.replace(/\p{ASCII}+/gu, ""));
  return english && chinese && { word: english.word, unit: english.unit ?? chinese.unit };
}

function understand(spaced: string): Heading | undefined {
  const joined = spaced.replaceAll(" ", "");
  if (MEANINGS.has(joined)) return { word: joined };
  for (const [unit, pattern] of UNITS) {
    if (!pattern.test(spaced)) continue;
    const word = spaced.replace(new RegExp(pattern, "g"), "").replaceAll(" ", "") || "time";
    if (MEANINGS.has(word)) return { word, unit };
  }
  return undefined;
}

/** The unit of time in a heading that was read word by word. */
export function unitOf(text: string, { concepts }: Wording): TimeUnit | undefined {
  const spaced = text.toLowerCase().replace(/[^\p{L}]+/gu, " ");
  const clock = UNITS.find(([unit, pattern]) => unit.includes(":") && pattern.test(spaced));
  if (clock) return clock[0];
  // Beside "time", an "m" is not metres.
  if (concepts.has("minutes") || (concepts.has("time") && concepts.has("metres"))) return "minutes";
  return concepts.has("seconds") ? "seconds" : undefined;
}

/** The fields of one kind of table that a heading could stand for, each with its rank. */
export function meaningsOf({ word, unit }: Heading, kind: TableKind): Meaning[] {
  // A bare "frequency" may count trains an hour.
  if (word === "frequency" && unit === undefined) return [];
  return (MEANINGS.get(word) ?? []).filter(
    (meaning) => meaning.kind === kind && (!unit || TIME_FIELDS.includes(meaning.field)),
  );
}
