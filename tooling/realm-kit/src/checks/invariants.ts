import type { Expression, Shape } from '@fhir-realms/core';
import { unknownNames, type Registry } from '@fhir-realms/core/build';
import { faultIn, type ProfileCheck } from './fault.js';

export const invariants: ProfileCheck = (shape, rules, registry) =>
  rules.flatMap((rule) => {
    if (rule.kind !== 'invariant') return [];
    const fault = faultOf(rule.value.expression, shape, rule.element, registry);
    return fault ? faultIn(shape, rule.element, rule.key, `the invariant ${rule.key} ${fault}`) : [];
  });

function faultOf(expression: Expression, shape: Shape, id: string, registry: Registry): string | undefined {
  if (expression.syntaxError) return `does not parse: ${expression.syntaxError}`;
  if (expression.unknownEscape) return `has the escape ${expression.unknownEscape}, which HL7's validator refuses.`;
  const layer = registry.layerAt(`#${id}`, shape);
  if (!layer) return undefined;
  const { element } = layer;
  const types = element.types?.map(({ code }) => code) ?? [element === shape.root ? shape.type : 'BackboneElement'];
  // A backbone element's children are those that FHIR's own definition gives it.
  const own = registry.layerAt(`#${id.replace(/:[^.]+/g, '')}`, registry.typeShape(shape.type));
  const layers = own && element !== shape.root ? [own, layer] : [layer];
  const [first = [], ...others] = types.map((type) => unknownNames(expression, registry.plan(type, layers)));
  const unknown = first.filter((name) => others.every((names) => names.includes(name)));
  return unknown.length > 0
    ? `names ${unknown.join(', ')}, which is no element there, so that path is always empty.`
    : undefined;
}
