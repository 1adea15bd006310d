import { phrase, type Phrase } from '../../issues/finding.js';
import { suggest } from '../../issues/suggest.js';
import { ANY_SYSTEM } from '../../model/terminology.js';
import { UCUM } from '../../terminology/built-in/ucum.js';
import { isSameText, type CodeSystem } from '../../terminology/code-system.js';
import { missingForCodes } from '../../terminology/membership.js';
import { IMPLIED_SYSTEM, type Code, type ValueSet } from '../../terminology/value-set.js';

/** More codes than this make a message hard to read. */
const MOST_LISTED = 15;

export function formatCodes(codes: readonly Code[]): string {
  const isBare = (system: string): boolean => system === '' || system === IMPLIED_SYSTEM || system === ANY_SYSTEM;
  return codes.map(({ system, code }) => `"${isBare(system) ? code : `${system}#${code}`}"`).join(', ');
}

/** Why codes could not be checked against a value set, and what to load. */
export function explainUnchecked(valueSet: ValueSet | undefined, found: readonly Code[]): Phrase {
  if (!valueSet) return phrase('phrase/set-absent', {});
  return phrase('phrase/members-unknown', { missing: missingForCodes(valueSet, found).join(', ') });
}

/** What to write in place of codes that a value set does not have. */
export function adviseOnValueSet(valueSet: ValueSet | undefined, found: readonly Code[]): Phrase {
  const cause = valueSet && found.map((code) => explainNearMember(valueSet, code)).find((one) => one !== undefined);
  if (cause) return cause;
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

/** For a code that a reader of the value set would take for a member. */
function explainNearMember(valueSet: ValueSet, found: Code): Phrase | undefined {
  const { system, code, version } = found;
  const lister = valueSet.listerOfUnknown(found);
  if (lister) return phrase('phrase/listed-but-unknown', { system: lister.canonical() });
  if (version === undefined || valueSet.contains(system, code) === false) return undefined;
  const pinned = new Set(valueSet.sourcesOf({ system, code }).flatMap((source) => source.pinned ?? []));
  if (pinned.size === 0) return undefined;
  return phrase('phrase/other-version', { system, expected: [...pinned].join(', '), version });
}

/** What to write in place of a code that a code system does not have. */
export function adviseOnCodeSystem(system: CodeSystem, code: string): Phrase {
  if (system.url === UCUM) return adviseOnUnit(system, code);
  const concepts = system.data?.concepts ?? [];
  const near =
    concepts.find(({ display }) => isSameText(display, code))?.code ??
    findNearMiss(code, concepts)?.code ??
    [code.toUpperCase(), code.replaceAll('_', '-')].find((one) => system.has(one));
  if (near !== undefined) return phrase('phrase/did-you-mean-code', { suggestion: `"${near}"` });
  if (concepts.length === 0 || concepts.length > MOST_LISTED) return phrase('phrase/choose-code', {});
  return phrase('phrase/allowed-codes', { allowed: concepts.map((concept) => concept.code).join(', ') });
}

function adviseOnUnit(units: CodeSystem, code: string): Phrase {
  const respelt = code
    .replace(/(?<!\[)(Hg|H2O|IU)/g, '[$1]')
    .replace(/\bmc(?=[gl])|[µμ]/gi, 'u')
    .replace(/\bhr\b/g, 'h');
  const near = [respelt, `[${code}]`, code.replace(/^K/, 'k').replace('Eq', 'eq')].find((one) => units.has(one));
  return near ? phrase('phrase/did-you-mean-code', { suggestion: `"${near}"` }) : phrase('phrase/write-unit', {});
}

function findNearMiss<Item extends { code: string }>(code: string, items: readonly Item[]): Item | undefined {
  const same = items.find((item) => item.code === code) ?? items.find((item) => isSameText(item.code, code));
  // Only among words is a code that is a letter away likely to be the one meant.
  if (same || !/^[a-z][a-z_ -]{3,}$/i.test(code)) return same;
  const near = suggest(
    code,
    items.map((item) => item.code),
  );
  return items.find((item) => item.code === near);
}
