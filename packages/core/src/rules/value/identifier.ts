import { forType } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';

const URI_SYSTEM = 'urn:ietf:rfc:3986';

/** https://hl7.org/fhir/R4/datatypes.html#Identifier */
export const identifier = forType('Identifier', (node, run) => {
  const system = stringAt(node.value, 'system');
  if (system && !isAbsoluteUri(system)) {
    run.report('identifier-system', childOf(node, 'system') ?? node, { value: show(system) });
  }
  const value = system === URI_SYSTEM ? stringAt(node.value, 'value') : undefined;
  if (value && !isAbsoluteUri(value))
    run.report('identifier-value', node, { value: show(value), expected: URI_SYSTEM });
});
