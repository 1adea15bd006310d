import type { Finding } from '../issues/finding.js';
import type { Erratum } from '../model/erratum.js';
import { isObject, type JsonValue } from '../model/json.js';
import { claimantsOf } from './claims.js';
import type { Disagreement } from './disagreement.js';
import type { ErrataIndex } from './errata-index.js';

/** An error of one reading, with the errata that can account for it. */
export interface Dispute {
  error: Finding;
  claimants: readonly Erratum[];
  /** Tells the input's resources apart. */
  resource: unknown;
}

export interface Reconciled {
  /** Both readings fail, so these stay errors. */
  errors: Finding[];
  /** The published reading fails, and the intent is met. */
  rejected: Dispute[];
  /** The intended reading fails, and the published one does not. */
  accepted: Dispute[];
}

/** Compares the errors of one reading with those of the other, for each erratum in each resource. */
export function reconcile(disagreement: Disagreement, input: JsonValue | undefined, index: ErrataIndex): Reconciled {
  const published = disagreement.onlyPublished.map((error) => disputeOver(error, input, index));
  const intended = disagreement.onlyIntended.map((error) => disputeOver(error, input, index));
  if (published.length === 0 || intended.length === 0) return { errors: [], rejected: published, accepted: intended };

  const result: Reconciled = { errors: [], rejected: [], accepted: [] };
  const failsPublished = new Failures();
  for (const { resource, claimants } of published) failsPublished.add(resource, claimants.slice(0, 1));
  const failsBoth = new Failures();
  // Each reading has errors here, so one that no erratum accounts for is not given the benefit of the doubt.
  for (const dispute of intended) {
    const { error, resource, claimants } = dispute;
    if (claimants.length > 0 && !failsPublished.has(resource, claimants)) {
      result.accepted.push(dispute);
    } else {
      result.errors.push(error);
      failsBoth.add(resource, claimants);
    }
  }
  for (const dispute of published) {
    const { error, resource, claimants } = dispute;
    if (claimants.length === 0) result.errors.push(error);
    // Where both fail, the intended rule's error is the one that says what to change.
    else if (!failsBoth.has(resource, claimants.slice(0, 1))) result.rejected.push(dispute);
  }
  return result;
}

export function disputeOver(error: Finding, input: JsonValue | undefined, index: ErrataIndex): Dispute {
  let resource = input;
  let value = input;
  for (const step of error.at.location) {
    value = Array.isArray(value) ? value[Number(step)] : isObject(value) ? value[step] : undefined;
    if (isObject(value) && typeof value['resourceType'] === 'string') resource = value;
  }
  return { error, claimants: claimantsOf(error, index), resource };
}

/** The errata whose rule each resource breaks. */
class Failures {
  private readonly byResource = new Map<unknown, Set<Erratum>>();

  add(resource: unknown, errata: readonly Erratum[]): void {
    this.byResource.set(resource, new Set([...(this.byResource.get(resource) ?? []), ...errata]));
  }

  has(resource: unknown, errata: readonly Erratum[]): boolean {
    return errata.some((erratum) => this.byResource.get(resource)?.has(erratum));
  }
}
