/** The candidate that differs from a text only in case or by a letter or two, if there is one. */
export function suggest(text: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = text.length > 7 ? 3 : text.length > 2 ? 2 : 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= bestDistance) continue;
    const distance = editDistance(text.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

const LONGEST_COMPARED = 200;

/** How many letters must be added, dropped, changed or swapped. Only the start of a long text counts. */
export function editDistance(fullOne: string, fullOther: string): number {
  const [one, other] = [fullOne.slice(0, LONGEST_COMPARED), fullOther.slice(0, LONGEST_COMPARED)];
  let twoBack: number[] = [];
  let previous = Array.from({ length: other.length + 1 }, (_, column) => column);
  for (let row = 1; row <= one.length; row++) {
    const current = [row];
    for (let column = 1; column <= other.length; column++) {
      const isSwap = row > 1 && column > 1 && one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (one[row - 1] === other[column - 1] ? 0 : 1),
        isSwap ? (twoBack[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[other.length] ?? 0;
}
