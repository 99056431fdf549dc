import { obtain } from "../collections.js";
import type { Field, TableKind } from "./vocabulary.js";
import type { Concept, Wording } from "./words.js";

/*
 * What a heading must speak of to stand for a field, when the vocabulary does not have it whole.
 * "a/b" needs either concept, "a?" allows one, and "*" allows words that are not known. Phrases
 * after a "|" are second choices.
 */

const side = (ends: string, number: string): string =>
  `${ends} station? id? ${number}? | ${number} station/id | ${ends}/${number} name station? |
   ${ends} station id? name? *`;
const FROM = side("from/departure", "one");
const TO = side("to/arrival", "two");
const STATION = "station id | station | name station? | station id? name? *";
const NAME = "name station? | station | station name *";
const LINE = "line id? | line name | line id? name? * | color line? name?";
const HOP = "from/to/previous/next/one/two/station/trip/line?";
const TIME = `time/minutes/seconds metres? ${HOP} *`;
const DISTANCE = `distance/km/metres/miles/feet ${HOP} *`;

const position = { lat: "lat station? *", lon: "lon station? *" };
const ride = {
  line: LINE,
  direction: "direction id? name? line? trip?",
  headway: "headway time/minutes/seconds departure? trip?",
  arrival: "arrival time? station? *",
  departure: "departure time? station? *",
  seconds: `${TIME} | cumulative ${TIME}`,
  distance: `${DISTANCE} | cumulative ${DISTANCE} | cumulative`,
  weight: "weight",
};

const PHRASES: { [Kind in TableKind]?: { [Key in Field]?: string } } = {
  sections: {
    ...ride,
    line: `${LINE} | from line id? name?`,
    toLine: "to line id? name?",
    from: FROM,
    to: TO,
    fromName: "from/departure/one name station? | from/departure station",
    toName: "to/arrival/two name station? | to/arrival station",
    previous: "previous station? id? | previous name station?",
    next: "next station? id? | next name station?",
    station: `${STATION} | id`,
    type: "type *",
  },
  stops: {
    ...ride,
    ...position,
    station: STATION,
    name: NAME,
    order: "order station? line? id?",
    trip: "trip id? name?",
  },
  transfers: {
    station: `station transfer? id? name? | ${FROM} | name`,
    toStation: TO,
    fromLine: "from/departure/one/previous line transfer? id? name? | line id? name?",
    toLine: "to/arrival/two/next line transfer? id? name? | transfer line id? name?",
    seconds: "time/minutes/seconds transfer? station? line? *",
  },
  stations: { ...position, id: `id station? | ${STATION}`, name: NAME, line: LINE },
  lines: { id: "id line? | line | name line?", name: "name line? | line", color: "color line?" },
};

interface Phrase {
  needs: Concept[][];
  allows: Concept[];
  allowsUnknown: boolean;
}

const PARSED = new Map<string, Phrase[]>();

/** Which choice for the field this heading is, from 0; undefined if it is none. */
export function phraseRank(wording: Wording, kind: TableKind, field: Field): number | undefined {
  if (wording.concepts.size === 0) return undefined;
  const text = PHRASES[kind]?.[field];
  if (text === undefined) return undefined;
  const phrases = obtain(PARSED, text, () => text.split("|").map(parse));
  const rank = phrases.findIndex((phrase) => says(wording, phrase));
  return rank === -1 ? undefined : rank;
}

function parse(text: string): Phrase {
  const terms = text.trim().split(/\s+/);
  const choicesOf = (term: string): Concept[] => term.replace("?", "").split("/") as Concept[];
  return {
    needs: terms.filter((term) => !/[?*]$/.test(term)).map(choicesOf),
    allows: terms.flatMap(choicesOf),
    allowsUnknown: terms.includes("*"),
  };
}

function says({ concepts, unknown }: Wording, { needs, allows, allowsUnknown }: Phrase): boolean {
  return (
    (unknown === 0 || allowsUnknown) &&
    needs.every((any) => any.some((concept) => concepts.has(concept))) &&
    [...concepts].every((concept) => allows.includes(concept))
  );
}
