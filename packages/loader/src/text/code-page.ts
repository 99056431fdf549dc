import { AtenError } from "@aten-transit/core";
import iconv from "iconv-lite";
import { UNDECODED } from "./convert.js";
import { asBuffer } from "./decode.js";
import { positionOf } from "./position.js";

/*
 * General detectors need paragraphs of prose, and a table may hold five station names. So each
 * code page decodes the text, and is judged by how much the result looks like place names.
 */

const CODE_PAGES = ["windows-1252", "gb18030", "big5", "shift_jis", "euc-kr"];

/** Never chosen, as Greek and Hebrew look the same. It keeps them from passing for East Asian. */
const RIVAL = "windows-1251";

/** Named in a refusal if they can decode the file. Here euc-kr includes Windows's CP949. */
const OFFERED = [...CODE_PAGES, "euc-jp", "windows-1250", RIVAL, "windows-1254", "macintosh"];

/** The share of ordinary characters below which a decoding is taken for nonsense. */
const PLAUSIBLE = 0.8;
/** How far the best decoding must lead the next. */
const CLEAR_LEAD = 0.15;
const SAMPLED_WORDS = 2000;

/** Characters that fill the maps of China, Taiwan, Japan and Korea, and tables of their lines. */
const TYPICAL = new Set(
  "站线線路号號车車駅间間时時分秒方向起终終点點换換乘上下行东東西南北中大小新前后後内內外山川河江湖海港" +
    "桥橋门門口园園公广廣场場街道村庄莊城市京台安平和天国國家人民学學院机機心宫宮寺田原本町谷野井宿丁目" +
    "高长長金石沙水头頭阳陽三五문역선호동서남북대구신산천로원시청장정강사수입리교가포곡",
);

/** Where each standard keeps its everyday characters, as ranges of two-byte codes. */
const EVERYDAY: [encoding: string, first: number, last: number, lowestTrail: number][] = [
  ["gb18030", 0xb0a1, 0xd7f9, 0xa1],
  ["big5", 0xa440, 0xc67e, 0x40],
  ["shift_jis", 0x889f, 0x9872, 0x40],
  ["shift_jis", 0x829f, 0x8396, 0x40],
  ["euc-kr", 0xb0a1, 0xc8fe, 0xa1],
];

const CJK_PUNCTUATION = /[\u3000-\u3002々ー・·–—‘’“”《》「」【】！-～]/;
const LATIN_LETTER_OR_SIGN = /[À-ÖØ-öø-ÿŒœŠšŽžºª’‘“”„´–—·°«»€\u00a0]/;

/**
 * The legacy code page that these files, none of them Unicode, share.
 * @throws AtenError naming `--encoding` unless one code page is clearly right.
 */
export function guessCodePage(files: readonly { label: string; bytes: Uint8Array }[]): string {
  const lineEnd = Buffer.from("\n");
  const bytes = Buffer.concat(files.flatMap((file) => [file.bytes, lineEnd]));
  const [best, next] = [...CODE_PAGES, RIVAL]
    .map((name) => ({ name, score: scoreOf(bytes, name) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const asUtf8 = asBuffer(files[0].bytes).toString();
  const isDamaged = isMostlyUtf8(asUtf8);
  const leads = best && best.score - (next?.score ?? 0) >= CLEAR_LEAD;
  if (leads && !isDamaged && best.name !== RIVAL) return best.name;

  const place = `${files[0].label}, line ${positionOf(asUtf8, asUtf8.search(UNDECODED)).line}`;
  // A few rare characters are enough to make the right one look unlikely.
  const possible = OFFERED.filter((name) => !UNDECODED.test(iconv.decode(bytes, name)));
  const offers = [...new Set([best?.name, next?.name, ...possible])].filter(Boolean);
  const doubt = `could be ${offers.slice(0, -1).join(", ")} or ${offers.at(-1)}`;
  const message = isDamaged
    ? "this line is not UTF-8, though the rest is. Retype it, and save the file as UTF-8."
    : `the text is not UTF-8, and ${doubt}. Name it with --encoding, or save the file as UTF-8.`;
  throw new AtenError("unreadable_input", `${place}: ${message}`);
}

function isMostlyUtf8(text: string): boolean {
  const sample = text.slice(0, 2 ** 20);
  const broken = sample.match(/\uFFFD/g)?.length ?? 0;
  return broken > 0 && (sample.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > 4 * broken;
}

/** 0 for nonsense; otherwise the share of ordinary characters plus the share of typical ones. */
function scoreOf(bytes: Buffer, codePage: string): number {
  const text = iconv.decode(bytes, codePage);
  if (UNDECODED.test(text)) return 0;
  const rate = { "windows-1252": rateLatin, [RIVAL]: rateCyrillic }[codePage] ?? rateEastAsian;
  const ratings = [...distinctWords(text)].flatMap((word) =>
    [...word.matchAll(/\P{ASCII}/gu)].map(({ 0: character, index }) =>
      rate(character, word.slice(Math.max(0, index - 3), index), word.slice(index + 1, index + 4)),
    ),
  );
  const shareFrom = (least: number): number =>
    ratings.filter((rating) => rating >= least).length / ratings.length;
  return shareFrom(1) >= PLAUSIBLE ? shareFrom(1) + shareFrom(2) : 0;
}

/** A name that fills a hundred rows is no more evidence than one that fills two. */
function distinctWords(text: string): Set<string> {
  const words = new Set<string>();
  for (const [word] of text.matchAll(/[^\t\n\r ,;"]{1,100}/g)) {
    if (/\P{ASCII}/u.test(word)) words.add(word);
    if (words.size === SAMPLED_WORDS) break;
  }
  return words;
}

/** 0 for a strange character in its place, 1 for an ordinary one, 2 for a typical one. */
function rateLatin(character: string, before: string, after: string): number {
  if (!LATIN_LETTER_OR_SIGN.test(character)) return 0;
  if (/\P{ASCII}{3}/u.test(before.slice(-2) + character + after.slice(0, 2))) return 0;
  if (/\p{Lu}/u.test(character) && /\p{Ll}$/u.test(before)) return 0;
  if (/[a-z]{2}$/i.test(before) || /^[a-z]{2}/i.test(after)) return 2;
  return /^[\p{L}\d.'’\u00a0()-]*$/u.test(before + after) ? 1 : 0;
}

function rateCyrillic(character: string, before: string, after: string): number {
  if (/[«»№–—]/.test(character)) return 1;
  const around = before.slice(-1) + character + after.slice(0, 1);
  if (!/[А-яЁёЄєІіЇї]{2}/.test(around) || /[a-z]/i.test(around)) return 0;
  const near = before + character + after;
  if (/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|[^\p{ASCII}А-яЁёЄєІіЇї«»№–—]/u.test(near)) return 0;
  return /[а-я]{3}/.test(near) ? 2 : 1;
}

function rateEastAsian(character: string, before: string, after: string): number {
  if (CJK_PUNCTUATION.test(character)) return 1;
  // An accented letter and its neighbour often make a valid character in the middle of a word.
  if (/[a-z]$/.test(before) || /^[a-z]/.test(after)) return 0;
  if (TYPICAL.has(character)) return 2;
  const isEveryday = EVERYDAY.some(([encoding, first, last, lowestTrail]) => {
    const [lead, trail] = iconv.encode(character, encoding);
    const code = lead * 256 + trail;
    return code >= first && code <= last && trail >= lowestTrail;
  });
  return isEveryday ? 1 : 0;
}
