import { forLayers } from '../../check/rule.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { childOf } from '../../plan/node.js';

/** https://hl7.org/fhir/R4/extension-maxdecimalplaces.html */
export const decimalPlaces = forLayers(({ shape, element }, plan) => {
  const max = element.ruleExtensions?.[`${CORE_STRUCTURES}maxDecimalPlaces`]?.[0];
  if (typeof max !== 'number' || (plan.type !== 'decimal' && !plan.is('Quantity'))) return undefined;
  return (node, run) => {
    const number = plan.type === 'decimal' ? node : childOf(node, 'value');
    if (typeof number?.value !== 'number') return;
    const count = countDecimalPlaces(run.numberText(number));
    if (count > max) run.report('decimal-places', node, { max, count }, shape);
  };
});

export function countDecimalPlaces(number: string): number {
  const [, fraction = '', exponent = '0'] = /^-?\d+(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(number) ?? [];
  return fraction.length - Number(exponent);
}
