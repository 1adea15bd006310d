import type { Checked } from '../check/check-document.js';
import type { Finding } from '../issues/finding.js';
import type { Settings } from '../issues/settings.js';
import type { Erratum } from '../model/erratum.js';
import type { JsonValue } from '../model/json.js';
import { compareReadings, errorsLacking, identityOf } from './disagreement.js';
import type { ErrataIndex } from './errata-index.js';
import { disputeOver, reconcile, type Dispute } from './reconcile.js';
import { warningsFor } from './warnings.js';

/** One input, checked in both readings. */
export interface BothReadings {
  input: JsonValue | undefined;
  published: Checked;
  intended: Checked;
  /** Checks the intended reading again, without the errors of these identities. */
  checkIntended: (excused: ReadonlySet<string>) => Checked;
  /** An erratum that touches the input. */
  suspect: Erratum;
  index: ErrataIndex;
  settings: Settings;
}

/** One list of findings, in which an error that only one reading of an erratum has is a warning. */
export function mergeReadings(both: BothReadings): Checked {
  const { input, published, intended, suspect, index, settings } = both;
  const disagreement = compareReadings(published.findings, intended.findings, settings);
  const { errors, rejected, accepted: direct } = reconcile(disagreement, input, index);
  const hasTrials = intended.triedShapes.size > 0;
  const accepted = hasTrials ? [...direct, ...acceptedCauses(disagreement.agreed, both)] : direct;
  if (!hasTrials || accepted.length === 0) {
    return withFindings(intended, [...disagreement.agreed, ...errors, ...warningsFor(rejected, accepted, suspect)]);
  }

  // A resource that fails one erratum as published and another as intended has no error, yet misses a slice or a
  // target profile in both readings. Checking without the errors that became warnings shows what followed from them.
  const lenient = both.checkIntended(new Set(accepted.map(({ error }) => identityOf(error))));
  const lifted = (some: readonly Finding[]): Finding[] => errorsLacking(some, lenient.findings, settings);
  const shared = errorsLacking(published.findings, disagreement.onlyPublished, settings);
  const disputes = lifted([...rejected.map(({ error }) => error), ...shared]).map((one) =>
    disputeOver(one, input, index),
  );
  return withFindings(lenient, [...lenient.findings, ...lifted(errors), ...warningsFor(disputes, accepted, suspect)]);
}

/** A target that was only tried against a profile has its errors nowhere but among the causes of another. */
function acceptedCauses(agreed: readonly Finding[], { input, published, index, settings }: BothReadings): Dispute[] {
  const causes = causesOf(agreed);
  if (causes.length === 0) return [];
  const { accepted } = reconcile(compareReadings(causesOf(published.findings), causes, settings), input, index);
  return accepted.filter(({ claimants }) => claimants.length > 0);
}

function causesOf(findings: readonly Finding[]): Finding[] {
  const all = new Set(findings.flatMap(({ causes = [] }) => causes));
  for (const { causes = [] } of all) for (const cause of causes) all.add(cause);
  return [...all];
}

export function withFindings({ shapes, triedShapes }: Checked, findings: Finding[]): Checked {
  return { findings, shapes, triedShapes };
}
