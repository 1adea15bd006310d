import { forLayers } from '../../check/rule.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { amountOf } from './amounts.js';

/** https://hl7.org/fhir/R4/extension-maxdecimalplaces.html */
export const decimalPlaces = forLayers(({ shape, element }, plan) => {
  const max = element.ruleExtensions?.[`${CORE_STRUCTURES}maxDecimalPlaces`]?.[0];
  if (typeof max !== 'number' || (plan.type !== 'decimal' && !plan.is('Quantity'))) return undefined;
  return (node, run) => {
    const count = amountOf(node, run)?.value.places ?? -Infinity;
    if (count > max) run.report('decimal-places', node, { max, count }, shape);
  };
});
