import type { Rule } from '../../check/rule.js';
import { memoize } from '../../model/memoize.js';
import { IMPLIED_SYSTEM } from '../../terminology/value-set.js';
import { Bindings } from './bindings.js';

/**
 * A bare code that only groups others, such as the item type `question`. A Coding names its system, so the rule for
 * Codings sees to it. https://hl7.org/fhir/R4/codesystem-concept-properties.html#concept-properties-notSelectable
 */
export const abstractCode: Rule = (plan) => {
  const [bound] = plan.type === 'code' ? plan.registry.service(Bindings).of(plan) : [];
  const members = bound?.members;
  if (!members) return undefined;
  const systemWhereAbstract = memoize((code) => {
    const systems = members.sourcesOf({ system: IMPLIED_SYSTEM, code }).map((source) => source.codeSystem());
    return systems.every((system) => system.concept(code)?.abstract) ? systems[0]?.url : undefined;
  });
  return (node, run) => {
    const code = node.value;
    if (typeof code !== 'string') return;
    const system = systemWhereAbstract(code);
    if (system !== undefined) run.report('abstract-code', node, { system, code });
  };
};
