import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { forDefinition } from './definition.js';

/**
 * A bare type is one of the specification's own, so a logical model names its type by URL:
 * https://hl7.org/fhir/R4/structuredefinition-definitions.html#StructureDefinition.type
 */
export const logicalType = forDefinition(({ node, json }, run) => {
  const [type, url = ''] = [stringAt(json, 'type'), stringAt(json, 'url')];
  // In STU3 the type is a code.
  const at = childOf(node, 'type');
  if (json['kind'] !== 'logical' || at?.plan.type !== 'uri' || type === undefined || type.includes(':')) return;
  if (url.startsWith(CORE_STRUCTURES) || run.registry.typeShape(type)) return;
  run.report('definition-base/logical-type', at, { name: type, url });
});
