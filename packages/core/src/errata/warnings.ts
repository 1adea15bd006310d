import type { Finding } from '../issues/finding.js';
import type { Erratum } from '../model/erratum.js';
import type { Dispute } from './reconcile.js';

/** `suspect` answers for a difference between the readings that can be traced to no erratum in particular. */
export function warningsFor(rejected: readonly Dispute[], accepted: readonly Dispute[], suspect: Erratum): Finding[] {
  const fallback = [...rejected, ...accepted].find(({ claimants }) => claimants[0])?.claimants[0] ?? suspect;
  const warn = (message: 'erratum' | 'erratum/accepted', { error, claimants }: Dispute): Finding => {
    const { id, intended, translations } = claimants[0] ?? fallback;
    const expected = { message: { ...translations, en: intended }, params: {} };
    return { message, params: { erratum: id, expected, error }, at: error.at, shape: error.shape, qualifier: id };
  };
  return [
    ...firstOfEachList(rejected).map((dispute) => warn('erratum', dispute)),
    ...accepted.map((dispute) => warn('erratum/accepted', dispute)),
  ];
}

/** A faulty rule may reject every item of a list, and there is nothing to change in any of them. */
function firstOfEachList(disputes: readonly Dispute[]): readonly Dispute[] {
  if (disputes.length < 2) return disputes;
  const seen = new Map<unknown, Set<string>>();
  return disputes.filter(({ error, claimants, resource }) => {
    const lists = seen.get(resource) ?? new Set();
    const list = `${claimants[0]?.id} ${error.at.path.replace(/\[\d+\]/g, '')}`;
    seen.set(resource, lists);
    return !lists.has(list) && lists.add(list);
  });
}
