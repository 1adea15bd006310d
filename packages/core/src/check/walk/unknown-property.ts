import { phrase, type Phrase, type Place } from '../../issues/finding.js';
import { clip } from '../../issues/show.js';
import { suggest } from '../../issues/suggest.js';
import { locationOf, pathOf, type Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Run } from '../run.js';

/** Looking for a near name is slow, and input with this many unknown ones is not misspelt. */
class Hints {
  left = 10_000;
}

export function reportUnknownProperty(node: Node, key: string, run: Run): void {
  const { plan } = node;
  const place = (): Place => ({ path: pathOf(node), location: [...locationOf(node, true), key] });
  if (key === 'fhir_comments' && run.registry.base.allowsJsonComments) {
    if (!Array.isArray(node.content?.[key])) run.report('array-expected', place(), { element: key });
    return;
  }
  run.report('unknown-property', place(), {
    name: clip(key),
    type: plan.type === 'BackboneElement' || plan.type === 'Element' ? plan.basePath : plan.type,
    version: run.registry.base.fhirVersion,
    hint: run.state(Hints).left-- > 0 ? hintFor(plan, key) : phrase('phrase/remove-or-extend', {}),
  });
}

function hintFor(plan: Plan, key: string): Phrase {
  const underscored = key.startsWith('_') ? plan.property(key.slice(1)) : undefined;
  if (underscored) return phrase('phrase/no-extras', { element: underscored.key });

  const keys = plan.fields.flatMap((field) => field.properties.map((property) => property.key));
  const near = suggest(key, keys);
  if (near) return phrase('phrase/did-you-mean', { expected: near });

  const choice = plan.fields.find(({ isChoice, name }) => isChoice && key.startsWith(name));
  if (!choice) return phrase('phrase/remove-or-extend', {});
  return phrase('phrase/choice-names', { allowed: clip(choice.properties.map((one) => one.key).join(', '), 300) });
}
