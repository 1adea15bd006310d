const CAPACITY = 10_000;
const RECENT = 32;

/** Remembers a function's results. The keys come from instances, so it starts afresh rather than grow without end. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const entries = new Map<string, { key: string; result: Result }>();
  // By length. Comparing a freshly parsed URL with the last one of its length is quicker than hashing it.
  const recent: ReturnType<typeof entries.get>[] = new Array(RECENT).fill(undefined);
  return (key) => {
    const slot = key.length % RECENT;
    let entry = recent[slot];
    if (entry?.key === key) return entry.result;
    entry = entries.get(key);
    if (!entry) {
      entry = { key, result: compute(key) };
      if (entries.size >= CAPACITY) entries.clear();
      entries.set(key, entry);
    }
    return (recent[slot] = entry).result;
  };
}
