import { CORE_STRUCTURES } from '../../../model/canonical.js';
import { childOf } from '../../node.js';
import { forLayers } from '../../rule.js';

/** https://hl7.org/fhir/R4/extension-maxdecimalplaces.html */
export const decimalPlaces = forLayers(({ shape, element }, plan) => {
  const max = element.ruleExtensions?.[`${CORE_STRUCTURES}maxDecimalPlaces`]?.[0];
  if (typeof max !== 'number' || (plan.type !== 'decimal' && !plan.is('Quantity'))) return undefined;
  return (node, run) => {
    const number = plan.type === 'decimal' ? node : childOf(node, 'value');
    if (typeof number?.value !== 'number') return;
    const [, fraction = '', exponent = '0'] = /^-?\d+(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(run.numberText(number)) ?? [];
    const count = fraction.length - Number(exponent);
    if (count > max) run.report('decimal-places', node, { max, count }, shape);
  };
});
