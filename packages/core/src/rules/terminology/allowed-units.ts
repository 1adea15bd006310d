import { forLayers } from '../../check/rule.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { codesIn, inValueSet } from '../../terminology/membership.js';
import { Terminology } from '../../terminology/terminology.js';
import { explainUnchecked, formatCodes } from './advice.js';

/** A value set, or the codings of a CodeableConcept: https://hl7.org/fhir/R4/extension-elementdefinition-allowedunits.html */
export const allowedUnits = forLayers(({ shape, element }, plan) => {
  const units = element.ruleExtensions?.[`${CORE_STRUCTURES}elementdefinition-allowedUnits`]?.[0];
  if (units === undefined || !plan.is('Quantity')) return undefined;
  const listed = codesIn('concept', units);
  const allowed = typeof units === 'string' ? units : formatCodes(listed);
  return (node, run) => {
    const [unit] = codesIn('coding', node.value);
    if (!unit || allowed === '') return;
    const isAllowed =
      typeof units === 'string'
        ? inValueSet(node, units)
        : listed.some(({ system, code }) => system === unit.system && code === unit.code);
    if (isAllowed === false) run.report('unit-not-allowed', node, { allowed, found: formatCodes([unit]) }, shape);
    else if (!isAllowed) {
      const reason = explainUnchecked(run.registry.service(Terminology).valueSet(allowed), [unit]);
      run.report('not-checked-binding/advisory', node, { valueSet: allowed, reason }, shape);
    }
  };
});
