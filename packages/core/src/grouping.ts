/** Items sorted by key: those with key `k` are `items[first[k]]` up to `items[first[k + 1] - 1]`. */
export interface Grouping {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/** Groups the indices of `keys` by their value, keeping their order within a group. */
export function groupByKey(keys: ArrayLike<number>, keyCount: number): Grouping {
  const first = new Int32Array(keyCount + 1);
  for (let item = 0; item < keys.length; item++) first[keys[item] + 1]++;
  for (let key = 0; key < keyCount; key++) first[key + 1] += first[key];
  const next = first.slice();
  const items = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) items[next[keys[item]]++] = item;
  return { first, items };
}

export function groupSize({ first }: Pick<Grouping, "first">, key: number): number {
  return first[key + 1] - first[key];
}

/** For each of `count` items, the lowest item that the pairs join it to, directly or not. */
export function connectedParts(count: number, pairs: Iterable<[number, number]>): Int32Array {
  const parent = Int32Array.from({ length: count }, (_, item) => item);
  const rootOf = (start: number): number => {
    let item = start;
    while (parent[item] !== item) {
      parent[item] = parent[parent[item]];
      item = parent[item];
    }
    return item;
  };
  for (const [a, b] of pairs) {
    const rootA = rootOf(a);
    const rootB = rootOf(b);
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }
  for (let item = 0; item < count; item++) parent[item] = rootOf(item);
  return parent;
}
