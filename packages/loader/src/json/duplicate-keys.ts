interface DuplicateKey {
  key: string;
  offset: number;
}

const MOST_REPORTED = 50;
const QUOTE = 0x22;
const SPACE = 0x20;

/** The keys in valid JSON `text` that `JSON.parse` silently overwrote to give `value`. */
export function findDuplicateKeys(text: string, value: unknown): DuplicateKey[] {
  // A lost key leaves the value with fewer keys than the text. Counting is far quicker than a scan.
  return countPossibleKeys(text) === countKeys(value) ? [] : scan(text);
}

/** Colons after a quote: one for each key, and now and then one inside a string. */
function countPossibleKeys(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(":"); colon !== -1; colon = text.indexOf(":", colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE) count++;
  }
  return count;
}

function countKeys(root: unknown): number {
  let count = 0;
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) pending.push(value[index]);
    } else if (typeof value === "object") {
      for (const key in value) {
        count++;
        const member = (value as Record<string, unknown>)[key];
        if (typeof member === "object") pending.push(member);
      }
    }
  }
  return count;
}

function scan(text: string): DuplicateKey[] {
  const duplicates: DuplicateKey[] = [];
  const openObjects: Set<string>[] = [];
  let stringStart = 0;
  for (let index = 0; index < text.length && duplicates.length < MOST_REPORTED; index++) {
    const character = text[index];
    if (character === "{") openObjects.push(new Set());
    else if (character === "}") openObjects.pop();
    else if (character === '"') {
      stringStart = index++;
      while (text[index] !== '"') index += text[index] === "\\" ? 2 : 1;
    } else if (character === ":") {
      const key: string = JSON.parse(text.slice(stringStart, index));
      const keys = openObjects[openObjects.length - 1];
      if (keys.has(key)) duplicates.push({ key, offset: stringStart });
      keys.add(key);
    }
  }
  return duplicates;
}
