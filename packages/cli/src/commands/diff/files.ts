import { parseCanonical, UsageError, type Issue } from '@fhir-realms/core';
import type { Guide } from '../../guide-reader/guide.js';
import { checkTask } from '../../input/check-task.js';
import { findSources } from '../../input/sources.js';
import { cutTasks } from '../../input/tasks.js';
import type { InstalledRealms } from '../../setup/realms/installed.js';
import { setupOf } from '../../setup/setup.js';
import { Validators } from '../../setup/validators.js';
import { tell } from '../../terminal/tell.js';
import { mapPair, type Guides } from './change.js';

/** A resource that is valid under one guide version and not under the other. */
export interface VerdictChange {
  source: string;
  /** Of an NDJSON line. */
  line?: number | undefined;
  /** Under the version that it fails. */
  errors: Issue[];
}

export interface FileChanges {
  broken: VerdictChange[];
  mended: VerdictChange[];
  validUnderBoth: number;
  invalidUnderBoth: number;
  /** Of all these, those that name a version in `meta.profile`, and so answer to that version on both sides. */
  pinned: number;
  unreadable: string[];
}

export async function compareFiles(
  names: readonly string[],
  guides: Guides,
  { errata, output }: { errata: boolean; output?: string },
  realms: InstalledRealms,
): Promise<FileChanges> {
  const setups = mapPair(guides, ({ realm }) => setupOf({ realm: [`${realm?.name}@${realm?.guideVersion}`], errata }));
  const validators = {
    before: await Validators.create(setups.before, realms),
    after: await Validators.create(setups.after, realms),
  };
  const sources = (await findSources(names, output === undefined ? [] : [output])).map((source) => ({
    ...source,
    setup: 0,
  }));
  const changes: FileChanges = {
    broken: [],
    mended: [],
    validUnderBoth: 0,
    invalidUnderBoth: 0,
    pinned: 0,
    unreadable: [],
  };

  for await (const task of cutTasks(sources, { setups: [setups.after] })) {
    if (task.kind === 'unreadable') {
      tell(`Cannot read ${task.source.path}: ${task.reason}.`);
      changes.unreadable.push(task.source.path);
    }
    const earlier = (await checkTask(task, validators.before)) ?? [];
    for (const [index, { source, line, result: after }] of (
      (await checkTask(task, validators.after)) ?? []
    ).entries()) {
      const before = earlier[index]?.result ?? after;
      const errors = (after.valid ? before : after).issues.filter(({ severity }) => severity === 'error');
      if (isPinned(before.profiles, guides.before) || isPinned(after.profiles, guides.after)) changes.pinned++;
      if (before.valid === after.valid) changes[after.valid ? 'validUnderBoth' : 'invalidUnderBoth']++;
      else changes[after.valid ? 'mended' : 'broken'].push({ source, line, errors });
    }
  }
  const { broken, mended, validUnderBoth, invalidUnderBoth } = changes;
  if (broken.length + mended.length + validUnderBoth + invalidUnderBoth === 0)
    throw new UsageError('Found nothing to validate.');
  return changes;
}

/** Whether a profile that was checked is from another version of the guide. */
function isPinned(profiles: readonly string[], { realm }: Guide): boolean {
  return profiles.some((profile) => {
    const { url, version } = parseCanonical(profile);
    const own = realm?.definitions.find('shape', url);
    return own !== undefined && own.version !== version;
  });
}
