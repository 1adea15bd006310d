import type { Rule } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import type { Registry } from '../../plan/registry.js';
import { isCanonicalUrlElement } from './uri.js';

/** A quick first look, since nearly every URL fails it. */
const EXAMPLE_NAME = /example\.|acme\./;
const EXAMPLE_HOST = /^[a-z]+:\/\/(?:[^/?#]*\.)?(?:example\.(?:org|com|net)|acme\.(?:org|com))(?:[/:?#]|$)/;

/** A placeholder left in real data. A URL that names something, where others point to something, may be anything. */
export const exampleUrl: Rule = (plan) => {
  const points = plan.type === 'uri' || plan.type === 'url' || plan.basePath === 'Reference.reference';
  if (!points || plan.basePath === 'Bundle.entry.fullUrl' || isCanonicalUrlElement(plan)) return undefined;
  return (node, run) => {
    const { value } = node;
    if (typeof value !== 'string' || run.settings.allowExampleUrls) return;
    if (!isExampleUrl(value)) return;
    if (!isDefined(value, run.registry) && !run.resolve(value, node)) {
      run.report('example-url', node, { value: show(value) });
    }
  };
};

function isExampleUrl(url: string): boolean {
  return EXAMPLE_NAME.test(url) && EXAMPLE_HOST.test(url);
}

function isDefined(url: string, { definitions }: Registry): boolean {
  return (['codeSystem', 'valueSet', 'shape'] as const).some((kind) => definitions.find(kind, url));
}
