import { Resolver } from '../../check/references/resolver.js';
import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { show } from '../../issues/show.js';
import { stringAt } from '../../model/json.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';

const PAGING = ['first', 'previous', 'next', 'last'];

/** https://hl7.org/fhir/R4/http.html#paging and documents.html#css */
export const bundleLinks = forType('Bundle', (bundle, run) => {
  const type = stringAt(bundle.value, 'type');
  const seen = new Set<string>();
  for (const link of type ? childrenOf(bundle, 'link') : []) {
    const relation = stringAt(link.value, 'relation') ?? '';
    const at = childOf(link, 'relation') ?? link;
    const isPaging = PAGING.includes(relation);
    if (isPaging && type !== 'searchset' && type !== 'history') {
      run.report('bundle-link', at, { other: relation, type: type ?? '' });
    } else if ((isPaging || relation === 'self') && seen.has(relation)) {
      run.report('bundle-link/repeated', link, { other: relation });
    } else if (relation === 'stylesheet' && type === 'document') {
      checkStylesheet(link, bundle, run);
    }
    seen.add(relation);
  }
});

function checkStylesheet(link: Node, bundle: Node, run: Run): void {
  const url = childOf(link, 'url');
  if (typeof url?.value !== 'string' || isAbsoluteUri(url.value)) return;
  if (!run.state(Resolver).indexOf(bundle).nearMiss(url.value)) {
    run.report('bundle-link/stylesheet', url, { value: show(url.value) });
  }
}
