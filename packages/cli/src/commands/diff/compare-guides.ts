import type { Shape } from '@fhir-realms/core';
import { mapPair, pairBy, type Change, type Guides } from './change.js';
import { defaultChanges, pairProfiles, profileChanges } from './profiles.js';
import { codeSystemChanges, valueSetChanges } from './terminology.js';

/** The changes to one definition. */
export interface Section {
  type: 'profile' | 'valueSet' | 'codeSystem' | 'defaults' | 'errata';
  name: string;
  url?: string;
  changes: Change[];
}

export function compareGuides(guides: Guides, withErrata = true): Section[] {
  const pairs = pairProfiles(guides);
  const profiles = pairs.map((pair): Section => {
    const { url } = (pair.after ?? pair.before) as Shape;
    const name = guides[pair.after ? 'after' : 'before'].nameOf(url);
    return { type: 'profile', name, url, changes: profileChanges(pair, guides) };
  });
  const terminology = (type: 'valueSet' | 'codeSystem', changesOf: typeof valueSetChanges): Section[] => {
    const urls = [guides.before, guides.after].flatMap(({ realm }) => realm?.definitions.urls(type) ?? []);
    return [...new Set(urls)].sort().map((url) => ({ type, name: url, url, changes: changesOf(url, guides) }));
  };
  const sections: Section[] = [
    ...profiles.sort((a, b) => (a.name < b.name ? -1 : 1)),
    { type: 'defaults', name: 'Default profiles', changes: defaultChanges(pairs, guides) },
    ...terminology('valueSet', valueSetChanges),
    ...terminology('codeSystem', codeSystemChanges),
    { type: 'errata', name: 'Errata', changes: withErrata ? errataChanges(guides) : [] },
  ];
  return sections.filter(({ changes }) => changes.length > 0);
}

/** An erratum can turn an error into a warning, and can warn of what the published rule lets pass. */
function errataChanges(guides: Guides): Change[] {
  const errata = mapPair(guides, ({ realm }) => realm?.errata ?? []);
  return pairBy(errata, ({ id }) => id).flatMap((pair): Change[] => {
    const texts = mapPair(pair, (erratum) => erratum?.intended);
    if (texts.before === texts.after) return [];
    const element = `erratum:${(pair.after ?? pair.before)?.id}`;
    return [{ element, kind: 'erratum', ...texts, direction: 'unclear' }];
  });
}
