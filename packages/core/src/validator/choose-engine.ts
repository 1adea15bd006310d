import { checkDocument } from '../check/check-document.js';
import type { Settings } from '../issues/settings.js';
import { parseCanonical } from '../model/canonical.js';
import type { Input } from '../read/document.js';
import { declaredProfiles, readDocument } from '../read/index.js';
import { rules } from '../rules/index.js';
import type { Engine } from './engines.js';
import { isMisfit } from './other-releases.js';
import { findProfile } from './resolve-profile.js';

/**
 * The engine for an input's FHIR release, which a resource does not state: by the profiles that are named, then by
 * which release it fits. Where that leaves several, all of them.
 */
export function chooseEngine(
  engines: readonly [Engine, ...Engine[]],
  input: Input,
  profiles: readonly string[],
  settings: Settings,
): Engine | Engine[] {
  const [first] = engines;
  if (engines.length === 1) return first;

  const byAsking = engines.filter(({ registry }) => profiles.every((profile) => findProfile(profile, registry)));
  const claimed = declaredProfiles(input).map((profile) => parseCanonical(profile).url);
  const byClaim = byAsking.filter((engine) => claimed.some((url) => holdsOwn(engine, url)));
  const asked = byAsking.filter((engine) => engine.isAsked);
  const candidates = [byClaim, asked, byAsking].find((list) => list.length > 0) ?? [first];
  if (candidates.length === 1) return candidates[0] ?? first;

  const misfits = candidates.map((engine) => countMisfits(engine, input, settings));
  const fewest = Math.min(...misfits);
  const best = candidates.filter((_, index) => misfits[index] === fewest);
  // Text that cannot be read at all is refused in the same words by any engine.
  return best.length === 1 || fewest === Infinity ? (best[0] ?? first) : best;
}

function holdsOwn({ registry }: Engine, url: string): boolean {
  return [...registry.sources, ...registry.realms.map((realm) => realm.definitions)].some((one) =>
    one.find('shape', url),
  );
}

function countMisfits({ registry }: Engine, input: Input, settings: Settings): number {
  const document = readDocument(input, registry, settings.limits);
  const { findings, shapes } = checkDocument(document, registry, rules, settings, { profiles: [], defaultsFrom: [] });
  return shapes.size === 0 ? Infinity : findings.filter(isMisfit).length;
}
