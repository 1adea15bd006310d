import { fullUrlOf, resourceIn } from '../../check/references/bundle-index.js';
import { parseReference } from '../../check/references/parse.js';
import { Resolver, type BundlePlace } from '../../check/references/resolver.js';
import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { finding, phrase, type Finding, type Phrase } from '../../issues/finding.js';
import { show } from '../../issues/show.js';
import { objectAt, stringAt } from '../../model/json.js';
import { pathOf, resourceOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import { isCanonicalResource } from '../value/uri.js';

/** What must be in the Bundle: https://hl7.org/fhir/R4/documents.html#content and messaging.html#basic */
const MUST_BE_PRESENT =
  /^(?:Composition\.(?:subject|encounter|author|attester\.party|custodian|event\.detail|section\.(?:author|focus|entry))|MessageHeader\.focus)$/;

/** https://hl7.org/fhir/R4/bundle.html#references */
export const bundleReference = forType('Reference', (node, run) => {
  const reference = stringAt(node.value, 'reference');
  if (!reference || reference.startsWith('#') || !resourceOf(node).parent) return;
  const place = run.state(Resolver).bundleAround(node);
  if (!place?.entry) return;

  const matches = place.index.matches(reference, fullUrlOf(place.entry));
  // A history holds many versions of one resource, and a reference means that resource.
  if (matches.length > 1 && place.index.type !== 'history') {
    run.report('bundle-reference-ambiguous', node, { value: show(reference), count: matches.length });
  }
  if (!isAbsoluteUri(reference)) checkRelative(reference, node, place, run);
  if (matches.length === 0 && !run.resolve(reference, node)) reportUnresolved(reference, node, place, run);
});

/** By entry: a reference that was meant for it, and does not resolve. */
export class NearMisses {
  readonly byEntry = new Map<unknown, Finding>();
}

function isSelfContained({ index }: BundlePlace): boolean {
  return index.type === 'document' || index.type === 'message';
}

function checkRelative(reference: string, node: Node, { index, entry }: BundlePlace, run: Run): void {
  const isRequest = index.type === 'transaction' || index.type === 'batch';
  if (isRequest && reference.includes('?')) return;
  if (fullUrlOf(entry) === undefined) {
    if (!index.type?.endsWith('-response')) run.report('bundle-reference-base', node, { value: show(reference) });
  } else if (![2, 4].includes(reference.split('/').length)) {
    run.report('reference-form/relative', node, { value: show(reference) });
  }
}

function reportUnresolved(reference: string, node: Node, place: BundlePlace, run: Run): void {
  const value = show(reference);
  const near = otherVersionOf(reference, place) ?? place.index.nearMiss(reference);
  const parsed = parseReference(reference);
  const nearType = resourceIn(near)?.plan.type;
  const isOtherType = nearType !== parsed?.type && !otherVersionOf(reference, place);
  if (near && isOtherType && !run.registry.base.keepsUuidsApart) {
    run.report('reference-type/entry', node, { value, element: pathOf(near), type: nearType ?? 'Resource' });
  } else if (near) {
    const params = { value, element: near.path, url: show(fullUrlOf(near)), hint: adviceFor(reference, near, place) };
    const found = finding(
      isSelfContained(place) ? 'bundle-reference/near' : 'bundle-reference/near-lenient',
      node,
      params,
    );
    run.add(found);
    run.state(NearMisses).byEntry.set(near.value, found);
  } else if (isSelfContained(place) && place.entry?.index === 0 && MUST_BE_PRESENT.test(node.plan.basePath)) {
    const isPublished = parsed?.base && isCanonicalResource(run.registry.resourcePlan(parsed.type));
    if (!isPublished) run.report('bundle-reference', node, { value, type: place.index.type ?? '' });
  } else if (reference.startsWith('urn:')) {
    run.report('bundle-reference/urn', node, { value });
  }
}

/** The entry that a reference would match but for the version that it names. */
function otherVersionOf(reference: string, { index, entry }: BundlePlace): Node | undefined {
  const [unversioned = '', version] = reference.split('/_history/');
  return version === undefined ? undefined : index.matches(unversioned, fullUrlOf(entry))[0];
}

function adviceFor(reference: string, near: Node, place: BundlePlace): Phrase {
  const url = fullUrlOf(near);
  if (url === undefined) return phrase('phrase/entry-without-url', {});
  if (!otherVersionOf(reference, place)) return phrase('phrase/entry-url', { url: show(url) });
  const asked = show(reference.split('/_history/')[1]);
  const found = stringAt(objectAt(resourceIn(near)?.value, 'meta'), 'versionId');
  return found === undefined
    ? phrase('phrase/entry-without-version', { asked })
    : phrase('phrase/entry-version', { asked, found: show(found) });
}
