import { fullUrlOf, resourceIn, type BundleIndex } from '../../check/references/bundle-index.js';
import { referenceText } from '../../check/references/parse.js';
import { Resolver } from '../../check/references/resolver.js';
import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { finding, type Finding } from '../../issues/finding.js';
import { stringAt } from '../../model/json.js';
import { allChildrenOf, childrenOf, type Node } from '../../plan/node.js';
import { NearMisses } from '../reference/bundle-reference.js';

type Links = Map<Node, Node[]>;

/** Every entry of a document or message belongs to it by a chain of references: https://hl7.org/fhir/R4/documents.html#content */
export const reachableEntries = forType('Bundle', (bundle, run) => {
  const type = stringAt(bundle.value, 'type');
  if (type !== 'document' && type !== 'message') return;
  const index = run.state(Resolver).indexOf(bundle);
  const entries = index.entries.filter((entry) => resourceIn(entry));
  const { forward, both } = linksBetween(entries, index);
  const stylesheets = childrenOf(bundle, 'link').flatMap((link) => stylesheetOf(link, index) ?? []);
  const starts = [...entries.slice(0, 1), ...stylesheets];
  const [referred, connected] = [reach(starts, forward), reach(starts, both)];

  const causes = cutOffBy(
    entries.filter((entry) => !connected.has(entry)),
    both,
    run,
  );
  for (const entry of entries) {
    if (!connected.has(entry)) {
      const message = type === 'document' ? 'bundle-unreachable' : 'bundle-unreachable/message';
      run.add({ ...finding(message, entry, {}), causes: causes.get(entry) });
    } else if (type === 'document' && !referred.has(entry) && resourceIn(entry)?.plan.type !== 'Provenance') {
      run.report('bundle-unreachable/backward', entry, {});
    }
  }
});

/** For each entry that a mistyped reference cuts off from the rest, the error on that reference. */
function cutOffBy(unconnected: readonly Node[], links: Links, run: Run): Map<Node, Finding[]> {
  const causes = new Map<Node, Finding[]>();
  for (const entry of unconnected) {
    const miss = causes.has(entry) ? undefined : run.state(NearMisses).byEntry.get(entry.value);
    if (miss) for (const linked of reach([entry], links)) causes.set(linked, [miss]);
  }
  return causes;
}

function stylesheetOf(link: Node, index: BundleIndex): Node | undefined {
  const url = stringAt(link.value, 'relation') === 'stylesheet' ? stringAt(link.value, 'url') : undefined;
  return url === undefined ? undefined : (index.matches(url, undefined)[0] ?? index.nearMiss(url));
}

function linksBetween(entries: readonly Node[], index: BundleIndex): { forward: Links; both: Links } {
  const forward: Links = new Map(entries.map((entry) => [entry, []]));
  const both: Links = new Map(entries.map((entry) => [entry, []]));
  for (const entry of entries) {
    for (const reference of referencesIn(resourceIn(entry))) {
      const [target] = index.matches(reference, fullUrlOf(entry));
      if (!target) continue;
      forward.get(entry)?.push(target);
      both.get(entry)?.push(target);
      both.get(target)?.push(entry);
    }
  }
  return { forward, both };
}

function referencesIn(node: Node | undefined, found = new Set<string>()): Set<string> {
  if (!node || node.plan.type === 'Bundle') return found;
  const points = node.plan.type === 'Reference' || (node.plan.is('uri') && node.property?.key !== 'system');
  const reference = points ? referenceText(node) : undefined;
  if (reference) found.add(reference);
  if (node.content) for (const child of allChildrenOf(node)) referencesIn(child, found);
  return found;
}

function reach(starts: readonly Node[], links: Links): Set<Node> {
  const reached = new Set(starts);
  for (const entry of reached) for (const next of links.get(entry) ?? []) reached.add(next);
  return reached;
}
