import { forLayers } from '../../check/rule.js';

/** `maxLength` and the minLength extension, both in characters. */
export const length = forLayers(({ shape, element }, plan) => {
  const { minLength: min = 0, maxLength: max = Infinity } = element;
  if (plan.kind !== 'primitive' || (min === 0 && max === Infinity)) return undefined;
  return (node, run) => {
    if (node.value === undefined) return;
    const value = typeof node.value === 'string' ? node.value : run.numberText(node);
    // A character is one or two UTF-16 units, so most values need no counting.
    if (value.length <= max && value.length >= 2 * min) return;
    const count = countCharacters(value);
    if (count > max) run.report('max-length', node, { max, count }, shape);
    if (count < min) run.report('min-length', node, { min, count }, shape);
  };
});

function countCharacters(value: string): number {
  return value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length;
}
