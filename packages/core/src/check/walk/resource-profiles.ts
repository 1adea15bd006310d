import { parseCanonical } from '../../model/canonical.js';
import type { Realm } from '../../model/realm.js';
import type { Shape } from '../../model/shape.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import type { Run } from '../run.js';
import { reportBroken } from './broken-profile.js';
import { claimedShape } from './claims.js';
import { explainVitalSign, vitalSignProfile } from './vital-signs.js';

/** Adds the profiles that a resource claims, that were asked for, or that the specification or a realm implies. */
export function withProfiles(resource: Node, run: Run, asked: readonly Shape[] = []): Node {
  if (!resource.plan.isConcreteResource) return resource;
  let node = resource;
  for (const shape of askedOfEntry(resource, run) ?? asked) node = withProfile(node, shape, resource, run);

  const meta = resource.content?.['meta'] === undefined ? undefined : childOf(resource, 'meta');
  const claims = meta ? childrenOf(meta, 'profile') : [];
  for (const claim of claims) {
    const shape = claimedShape(claim, run);
    if (shape) node = withProfile(node, shape, claim, run);
  }

  if (!resource.parent || resource.parent.plan.basePath === 'Bundle.entry') {
    const named = node;
    for (const realm of run.implied.defaultsFrom) {
      const shape = defaultShape(realm, named, claims, run);
      if (shape) node = withProfile(node, shape, resource, run);
    }
  }

  for (const url of run.implied.globalProfiles?.get(node.plan.type) ?? []) {
    const shape = run.registry.shape(url);
    if (shape) node = withProfile(node, shape, resource, run);
    else if (!reportBroken(url, resource, run)) run.report('not-checked-profile', resource, { url });
  }

  const vitalSign = vitalSignProfile(node);
  if (vitalSign) {
    explainVitalSign(node, vitalSign, run);
    node = withProfile(node, vitalSign, resource, run);
  }
  for (const { shape, element } of node.plan.layers) if (element === shape.root) run.shapes.add(shape);
  return node;
}

function askedOfEntry({ parent: entry }: Node, { implied }: Run): readonly Shape[] | undefined {
  const isFirst = entry?.index === 0 && entry.property?.key === 'entry' && !entry.parent?.parent;
  return isFirst ? implied.firstEntryProfiles : undefined;
}

function withProfile(node: Node, shape: Shape, namedAt: Node, run: Run): Node {
  const layer = run.registry.layer(shape);
  if (node.plan.canMeet(layer)) return node.as(node.plan.with(layer));
  run.report('profile-type', namedAt, { profile: shape.url, expected: shape.type, type: node.plan.type }, shape);
  return node;
}

function defaultShape(realm: Realm, node: Node, claims: readonly Node[], run: Run): Shape | undefined {
  const url = realm.defaultProfiles[node.plan.type];
  if (url === undefined) return undefined;
  const isRealms = (canonical: unknown): boolean =>
    typeof canonical === 'string' && realm.definitions.find('shape', parseCanonical(canonical).url) !== undefined;
  // A realm may hold only part of its guide, and the user may have loaded the rest.
  const isGuides = (loaded: string): boolean =>
    isRealms(loaded) || Object.values(realm.profiles).some((own) => folderOf(own) === folderOf(loaded));
  const isNamed =
    node.plan.layers.some(({ shape, element }) => shape.isProfile && element === shape.root && isGuides(shape.url)) ||
    claims.some((claim) => isRealms(claim.value));
  if (isNamed) return undefined;
  // Through the registry, so that a definition put in its place, such as an erratum's, is the one used.
  const published = realm.definitions.find('shape', url);
  const current = run.registry.shape(url);
  if (!published?.version || current?.version === published.version) return current;
  return run.registry.shape(`${url}|${published.version}`);
}

function folderOf(url: string): string {
  return url.slice(0, url.lastIndexOf('/') + 1) || url;
}
