import { forLayers } from '../../check/rule.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { base64Size, statedSize } from '../../plan/primitives/formats.js';

/** https://hl7.org/fhir/R4/extension-maxsize.html */
export const maxSize = forLayers(({ shape, element }, plan) => {
  const max = element.ruleExtensions?.[`${CORE_STRUCTURES}maxSize`]?.[0];
  if (typeof max !== 'number' || (plan.type !== 'base64Binary' && plan.type !== 'Attachment')) return undefined;
  return (node, run) => {
    const data = typeof node.value === 'string' ? node.value : stringAt(node.value, 'data');
    const count = data === undefined ? statedSize(node.value) : base64Size(data);
    if (count !== undefined) {
      if (count > max) run.report('max-size', node, { max, count }, shape);
    } else if (stringAt(node.value, 'url')) {
      run.report('not-checked-size', node, { max }, shape);
    }
  };
});
