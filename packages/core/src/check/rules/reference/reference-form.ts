import { show } from '../../../issues/show.js';
import { stringAt } from '../../../model/json.js';
import { forType } from '../../rule.js';

const CONDITIONAL = /^[A-Z][A-Za-z]+\?/;
const PARAMETER = /^[A-Za-z_][\w.:-]*=[^=]*$/;

/** https://hl7.org/fhir/R4/references.html#Reference */
export const referenceForm = forType('Reference', (node, run) => {
  const reference = stringAt(node.value, 'reference');
  if (reference === undefined) {
    const { identifier, display, extension, _reference } = node.content ?? {};
    if ((identifier ?? display ?? extension ?? _reference) === undefined) run.report('reference-empty', node, {});
  } else if (CONDITIONAL.test(reference)) {
    const query = reference.slice(reference.indexOf('?') + 1);
    if (!query.split('&').every((one) => PARAMETER.test(one)))
      run.report('reference-form/query', node, { value: show(reference) });
  } else if (/\s/.test(reference)) {
    run.report('reference-form', node, { value: show(reference) });
  }
});
