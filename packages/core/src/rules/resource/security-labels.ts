import { forType } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { stringAt } from '../../model/json.js';
import { childrenOf } from '../../plan/node.js';

/** The labels are a set, by system and code: https://hl7.org/fhir/R4/resource.html#Meta */
export const securityLabels = forType('Meta', (meta, run) => {
  if (meta.content?.['security'] === undefined) return;
  const seen = new Set<string>();
  for (const label of childrenOf(meta, 'security')) {
    const key = `${stringAt(label.value, 'system') ?? ''}#${stringAt(label.value, 'code') ?? ''}`;
    if (seen.has(key)) run.report('duplicate-label', label, { value: show(key) });
    seen.add(key);
  }
});
