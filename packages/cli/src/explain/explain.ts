import { listRuleIds } from '@fhir-realms/core';
import type { ExplainFlags } from '../commands/guide.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { findInBase, findProfile, notFound, openGuides, profileNames } from '../guide/find-profile.js';
import { Guide } from '../guide/guide.js';
import { Page } from '../guide/page.js';
import { writeOutput } from '../output.js';
import { InstalledRealms } from '../realms/installed.js';
import { loadBase, R4, releaseOf } from '../realms/load.js';
import { explainProfile } from './profile.js';
import { explainGuideRule, guideRuleIds } from './guide-rules.js';
import { explainRule } from './rule.js';

export async function explain(name: string, flags: ExplainFlags): Promise<ExitCode> {
  const page = new Page();
  const lines = explainRule(name, page) ?? (await explainFromGuides(name, flags, page));
  await writeOutput([`${lines.join('\n').trimEnd()}\n`], undefined);
  return EXIT.valid;
}

async function explainFromGuides(name: string, flags: ExplainFlags, page: Page): Promise<string[]> {
  const installed = new InstalledRealms();
  const realms = await openGuides(flags.realm, name, installed);
  const asked = flags.realm === undefined ? undefined : realms[0]?.guide.base;
  const release = new Guide(asked ?? (await loadBase(releaseOf(flags.fhirVersion ?? R4), installed)));
  const isAll = flags.all ?? false;

  const found = findProfile(name, realms, asked !== undefined);
  if (found) return explainProfile(found.shape, found.guide, page, isAll);
  const shape = findInBase(name, release);
  if (shape) return explainProfile(shape, release, page, isAll);

  const guides = realms.map(({ guide }) => guide);
  // A rule that the default version lacks may come from a report on another.
  const older = guides.flatMap(({ realm }) =>
    realm && !flags.realm?.includes('@', 1) ? realm.guideVersions.slice(1).map((one) => Guide.of(realm.at(one))) : [],
  );
  const lines = explainGuideRule(name, [release, ...guides], page) ?? explainGuideRule(name, older, page);
  if (lines) return lines;
  const known = [...profileNames(realms), ...listRuleIds(), ...guideRuleIds([release, ...guides])];
  const types = release.shapes().map(({ url }) => release.nameOf(url));
  throw notFound('profile, rule or erratum', name, [...known, ...types], realms);
}
