import { forLayers } from '../../check/rule.js';
import { objectsAt, stringAt } from '../../model/json.js';

/** A profile may forbid extensions to stand in for a primitive's value, or name those that may. */
export const valuePresence = forLayers(({ shape, element }, plan) => {
  if (plan.kind !== 'primitive' || !shape.isProfile) return undefined;
  const isValueElement = !plan.layers.some((layer) => layer.element === element);
  if (isValueElement && element.max === 0) {
    return (node, run) => {
      if (node.value !== undefined) run.report('prohibited', node, { element: element.id }, shape);
    };
  }
  const isNeeded = element.mustHaveValue || (isValueElement && element.min);
  const alternatives = isNeeded ? [] : element.valueAlternatives;
  if (!alternatives) return undefined;
  return (node, run) => {
    if (node.value !== undefined) return;
    const urls = objectsAt(node.extras, 'extension').map((extension) => stringAt(extension, 'url'));
    if (isNeeded) run.report('value-required', node, { element: element.id }, shape);
    else if (!alternatives.some((url) => urls.includes(url))) {
      run.report('value-required/alternatives', node, { element: element.id, allowed: alternatives.join(', ') }, shape);
    }
  };
});
