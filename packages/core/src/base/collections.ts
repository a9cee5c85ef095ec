export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupBy<Key, Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) addTo(lists, keyOf(item), item);
  return lists;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The first result that is not `undefined`. */
export function firstOf<Item, Result>(
  items: Iterable<Item>,
  test: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = test(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** `starts`, and everything that `next` leads to from them. */
export function reachable<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** The sets of items that are joined by their keys, in the order of their first items. */
export function connected<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => Iterable<unknown>,
): Item[][] {
  const leaders = new Map<Item, Item>();
  const leaderOf = (item: Item): Item => {
    let leader = item;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== item) leaders.set(item, leader);
    return leader;
  };
  const holders = new Map<unknown, Item>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const [own, other] = [leaderOf(item), leaderOf(holders.get(key) ?? item)];
      if (own !== other) leaders.set(own, other);
      holders.set(key, other);
    }
  }
  return [...groupBy(items, leaderOf).values()];
}
