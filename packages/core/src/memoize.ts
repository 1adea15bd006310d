const CAPACITY = 10_000;

/** Remembers a function's results. The keys come from instances, so it starts afresh rather than grow without end. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    if (results.size >= CAPACITY) results.clear();
    results.set(key, result);
    return result;
  };
}
