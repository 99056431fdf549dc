import { type Concept, wordingOf } from "../tables/words.js";
import { lettersOf, wordsOf } from "./names.js";

const KIND = "(station|stop|stn|place|zone|taz|node|point|complex|[车車]?站[点點]?|駅|역)*";
const LABEL = "(id|code|no|number|编号|編號)?(name|名[称稱]?|명)?";
const endNamed = (words: string): RegExp => new RegExp(`^${KIND}(${words})${KIND}${LABEL}$`);

/** The words of fare gates, and those that tables of sections use for the same end. */
const ENDS: Record<"from" | "to", { pattern: RegExp; concepts: Concept[] }> = {
  from: {
    pattern: endNamed(
      "from|origin|orig|o|source|start|entry|board(ing)?|quelle|einstieg|embarque|起[点點始]?|出[发發]|[进進入]站|上[车車]|乗車|入場|승차",
    ),
    concepts: ["from", "departure"],
  },
  to: {
    pattern: endNamed(
      "to|destination|dest|d|target|end|exit|alight(ing)?|ausstieg|desembarque|[终終][点點]?|到[达達]|出站|下[车車]|降車|出場|하차",
    ),
    concepts: ["to", "arrival"],
  },
};
const OF_A_STATION: Concept[] = ["station", "id", "name"];

const RIDERS =
  / (riders?|ridership|trips?|passengers?|pax|demand[ae]?|flows?|counts?|volume|journeys|viajes|viajeros|pasajeros|viagens|passageiros|voyageurs|voyages|flux|fahrten|fahrgaste) |客流|人[次数數員]|乘客|승객|인원|통행량/;

/** Whether a heading names where riders start, or where they end. */
export function namesEnd(title: string, end: "from" | "to"): boolean {
  const { pattern, concepts: own } = ENDS[end];
  if (pattern.test(lettersOf(title).normalize("NFC"))) return true;
  const { concepts, unknown } = wordingOf(title);
  const telling = [...concepts].filter((concept) => !OF_A_STATION.includes(concept));
  return unknown === 0 && telling.length > 0 && telling.every((concept) => own.includes(concept));
}

/** The first end that a square table's corner names, as in `to \ from`, is down its side. */
export function firstEndIn(corner: string): "from" | "to" | undefined {
  for (const word of wordsOf(corner).trim().split(" ")) {
    const singular = word.replace(/ies$/, "y").replace(/s$/, "");
    const end = (["from", "to"] as const).find(
      (one) => namesEnd(word, one) || namesEnd(singular, one),
    );
    if (end) return end;
  }
  return undefined;
}

export function namesRiders(title: string): boolean {
  const words = wordsOf(title.replace(/([a-z])([A-Z])/g, "$1 $2")).normalize("NFC");
  return RIDERS.test(words) && !/ (id|date|time|type) $/.test(wordsOf(title));
}

/** A heading in no known words may be that of the riders. One of times or fares is not. */
export function saysNothingKnown(title: string): boolean {
  return wordingOf(title).concepts.size === 0;
}
