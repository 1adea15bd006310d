const CAPACITY = 10_000;
/** Stands for a result of `undefined`, so that one lookup tells whether a key is known. */
const NOTHING = Symbol('nothing');

/** Remembers a function's results. The keys come from instances, so it starts afresh rather than grow without end. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result | typeof NOTHING>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return (known === NOTHING ? undefined : known) as Result;
    const result = compute(key);
    if (results.size >= CAPACITY) results.clear();
    results.set(key, result === undefined ? NOTHING : result);
    return result;
  };
}
