/** The value under `key`, made and stored first if there is none. */
export function obtain<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) obtain(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function sum<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** Numbers keys from 0, in the order in which they are first seen. */
export function numbering<Key>(): (key: Key) => number {
  const numbers = new Map<Key, number>();
  return (key) => obtain(numbers, key, () => numbers.size);
}

/** Takes the first of `choices` that is free, or else the last one with a number after it. */
export function claimName(taken: Set<string>, ...choices: string[]): string {
  let name = choices.find((choice) => !taken.has(choice));
  for (let count = 2; name === undefined || taken.has(name); count++) {
    name = `${choices.at(-1)} (${count})`;
  }
  taken.add(name);
  return name;
}

/** Made on first use, since that takes several milliseconds. */
let collator: Intl.Collator | undefined;

/** Sorts "2" before "10", and never calls two different strings equal. */
export function compareNames(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b) || Number(a > b) - Number(a < b);
}
