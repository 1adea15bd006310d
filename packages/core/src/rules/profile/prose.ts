import { allOf, type Rule } from '../../check/rule.js';
import { isObject } from '../../model/json.js';
import type { ProseRule } from '../../model/realm.js';
import type { Layer } from '../../plan/layer.js';
import { resourceOf } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';

/** A realm's code for what its guide states only in words. */
export const prose: Rule = (plan) => {
  const { registry } = plan;
  const rules = new Set(registry.realms.flatMap((realm) => realm.proseRules));
  return allOf(
    [...rules].map((rule) => {
      const layer = plan.layers.find((one) => isStatedOn(rule, one, registry));
      if (!layer) return undefined;
      return (node, run) => {
        const resource = resourceOf(node).value;
        const params = node.value !== undefined && isObject(resource) ? rule.check(node.value, resource) : undefined;
        if (params) run.report('guide', node, { text: { message: rule.message, params } }, layer.shape, rule.id);
      };
    }),
  );
};

/** A profile inherits the prose of those that it derives from. */
function isStatedOn(rule: ProseRule, { shape, element }: Layer, registry: Registry): boolean {
  if (element.id !== rule.element) return false;
  const seen = new Set([shape]);
  for (const { url, base } of seen) {
    if (url === rule.profile) return true;
    const parent = base === undefined ? undefined : registry.shape(base);
    if (parent) seen.add(parent);
  }
  return false;
}
