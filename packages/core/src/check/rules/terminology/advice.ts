import { phrase, type Phrase } from '../../../issues/finding.js';
import { ANY_SYSTEM } from '../../../model/terminology.js';
import { isSameText, type CodeSystem } from '../../../terminology/code-system.js';
import { IMPLIED_SYSTEM, type Code, type ValueSet } from '../../../terminology/value-set.js';

/** More codes than this make a message hard to read. */
const MOST_LISTED = 12;

export function formatCodes(codes: readonly Code[]): string {
  const isBare = (system: string): boolean => system === '' || system === IMPLIED_SYSTEM || system === ANY_SYSTEM;
  return codes.map(({ system, code }) => `"${isBare(system) ? code : `${system}#${code}`}"`).join(', ');
}

/** What to write in place of codes that a value set does not have. */
export function adviseOnValueSet(valueSet: ValueSet | undefined, found: readonly Code[]): Phrase {
  const members = valueSet?.list() ?? [];
  for (const { system, code } of found) {
    const near = findNearMiss(code, members);
    if (!near) continue;
    const suggestion = formatCodes([system === IMPLIED_SYSTEM ? { ...near, system } : near]);
    return phrase('phrase/did-you-mean-code', { suggestion });
  }
  if (members.length === 0 || members.length > MOST_LISTED) return phrase('phrase/choose-code', {});
  const [system, ...otherSystems] = new Set(members.map((member) => member.system));
  const allowed = members.map(({ code }) => code).join(', ');
  if (system === ANY_SYSTEM || found[0]?.system === IMPLIED_SYSTEM) return phrase('phrase/allowed-codes', { allowed });
  if (otherSystems.length > 0) return phrase('phrase/allowed-codes', { allowed: formatCodes(members) });
  return phrase('phrase/allowed-codes-of', { allowed, expected: system ?? '' });
}

/** What to write in place of a code that a code system does not have. */
export function adviseOnCodeSystem(system: CodeSystem, code: string): Phrase {
  const concepts = system.data?.concepts ?? [];
  const near =
    concepts.find(({ display }) => isSameText(display, code))?.code ??
    findNearMiss(code, concepts)?.code ??
    [code.toLowerCase(), code.toUpperCase(), `[${code}]`, code.replace(/(Hg|H2O)$/, '[$1]')].find((one) =>
      system.has(one),
    );
  if (near !== undefined) return phrase('phrase/did-you-mean-code', { suggestion: `"${near}"` });
  if (concepts.length === 0 || concepts.length > MOST_LISTED) return phrase('phrase/choose-code', {});
  return phrase('phrase/allowed-codes', { allowed: concepts.map((concept) => concept.code).join(', ') });
}

function findNearMiss<Item extends { code: string }>(code: string, items: readonly Item[]): Item | undefined {
  const wanted = code.toLowerCase();
  const same = items.find((item) => item.code === code) ?? items.find((item) => isSameText(item.code, code));
  // Among short or numeric codes, one that is a character away means something else altogether.
  if (same || wanted.length < 4 || !/^\D+$/.test(wanted)) return same;
  return items.find((item) => isOneEditApart(wanted, item.code.toLowerCase()));
}

/** A letter added, dropped, changed, or swapped with the next. */
function isOneEditApart(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const agreeAfter = (skipped: number, otherSkipped: number): boolean =>
    one.slice(at + skipped) === other.slice(at + otherSkipped);
  const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at] && agreeAfter(2, 2);
  return agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1) || isSwap;
}
