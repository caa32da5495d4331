export function indexBy<Key, T>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T> {
  return new Map(items.map((item) => [keyOf(item), item]));
}

export function groupBy<Key, T>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** For bulk inserts: one statement takes at most 32,766 parameters on SQLite. */
export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
