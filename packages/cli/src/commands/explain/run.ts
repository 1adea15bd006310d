import { listRuleIds } from '@fhir-realms/core';
import { findInBase, findProfile, notFound, openGuides, profileNames } from '../../guide-reader/find-profile.js';
import { Guide } from '../../guide-reader/guide.js';
import { loadBase, R4 } from '../../setup/realms/bases.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { Layout } from '../../terminal/layout.js';
import { writeOutput } from '../../terminal/output.js';
import { explainGuideRule, guideRuleIds } from './guide-rules.js';
import { explainProfile } from './profile.js';
import { explainRule } from './rule.js';

export interface ExplainFlags {
  realm?: string;
  fhirVersion?: string;
  all?: boolean;
}

export async function explain(name: string, flags: ExplainFlags): Promise<ExitCode> {
  const layout = new Layout();
  const lines = explainRule(name, layout) ?? (await explainFromGuides(name, flags, layout));
  await writeOutput([`${lines.join('\n').trimEnd()}\n`], undefined);
  return EXIT.valid;
}

async function explainFromGuides(name: string, flags: ExplainFlags, layout: Layout): Promise<string[]> {
  const installed = new InstalledRealms();
  const realms = await openGuides(flags.realm, name, installed);
  const asked = flags.realm === undefined ? undefined : realms[0]?.guide.base;
  const release = new Guide(asked ?? (await loadBase(flags.fhirVersion ?? R4, installed)));
  const isAll = flags.all ?? false;

  const found = findProfile(name, realms, asked !== undefined);
  if (found) return explainProfile(found.shape, found.guide, layout, isAll);
  const shape = findInBase(name, release);
  if (shape) return explainProfile(shape, release, layout, isAll);

  const guides = realms.map(({ guide }) => guide);
  // A rule that the default version lacks may come from a report on another.
  const older = guides.flatMap(({ realm }) =>
    realm && !flags.realm?.includes('@', 1) ? realm.guideVersions.slice(1).map((one) => Guide.of(realm.at(one))) : [],
  );
  const lines = explainGuideRule(name, [release, ...guides], layout) ?? explainGuideRule(name, older, layout);
  if (lines) return lines;
  const known = [...profileNames(realms), ...listRuleIds(), ...guideRuleIds([release, ...guides])];
  const types = release.shapes().map(({ url }) => release.nameOf(url));
  throw notFound('profile, rule or erratum', name, [...known, ...types], realms);
}
