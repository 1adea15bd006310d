/** How what was found differs from a checked-in list, in both directions. */
export function differences<Value>(found: ReadonlyMap<string, Value>, known: ReadonlyMap<string, Value>): string[] {
  return [...new Set([...found.keys(), ...known.keys()])].flatMap((key) => {
    const [now, listed] = [found.get(key), known.get(key)];
    if (now === listed) return [];
    if (listed === undefined) return `Not listed: ${key} (${String(now)})`;
    return now === undefined
      ? `Listed, but no longer found: ${key}`
      : `Changed: ${key} (${String(listed)} → ${String(now)})`;
  });
}

export function failOn(problems: readonly string[], list: string): void {
  if (problems.length === 0) return;
  console.error(`\n${problems.join('\n')}\n\nFix the validator, or update ${list} with a reason.`);
  process.exitCode = 1;
}
