import { forType } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { stringAt } from '../../model/json.js';

const SPACE = /\s/;
const CONDITIONAL = /^[A-Z][A-Za-z]+\?/;
const PARAMETER_NAME = /[A-Za-z_][\w.:-]*=/y;

/** https://hl7.org/fhir/R4/references.html#Reference */
export const referenceForm = forType('Reference', (node, run) => {
  const reference = stringAt(node.value, 'reference');
  if (reference === undefined) {
    const { identifier, display, extension, _reference } = node.content ?? {};
    if ((identifier ?? display ?? extension ?? _reference) === undefined) run.report('reference-empty', node, {});
  } else if (!CONDITIONAL.test(reference)) {
    if (SPACE.test(reference)) run.report('reference-form', node, { value: show(reference) });
  } else if (!isQuery(reference, reference.indexOf('?') + 1)) {
    run.report('reference-form/query', node, { value: show(reference) });
  }
});

/** `name=value&name=value`, from an offset to the end. */
function isQuery(text: string, start: number): boolean {
  let from = start;
  do {
    PARAMETER_NAME.lastIndex = from;
    if (!PARAMETER_NAME.test(text)) return false;
    from = text.indexOf('&', from) + 1;
  } while (from > 0);
  return true;
}
