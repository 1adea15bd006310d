import type { Change } from '../../snapshot/generate.js';
import { forAnyDefinition, forDefinition, forStatedElement } from './definition.js';

/** Each element of a differential names an element that its base has. */
export const pathsExist = forAnyDefinition(({ node, generated, differential }, run) => {
  for (const fault of generated?.faults ?? []) {
    const element = differential[fault.element?.index ?? -1];
    // A missing path has its own error.
    if (element?.path === '') continue;
    // The profile that is not loaded is reported where it is named.
    if (fault.missing) continue;
    const message = fault.kind === 'type' ? 'definition-path/choice' : 'definition-path';
    run.report(message, element?.node ?? node, { id: element?.id ?? '' });
  }
});

/** Only a specialization may add elements, and only under its own name. */
export const pathsStartWithType = forStatedElement(({ node, id, path, change, isInSnapshot }, { json }, run) => {
  const { type, kind } = json;
  if (typeof type !== 'string' || path === '' || (!change && !isInSnapshot)) return;
  const name = kind === 'logical' ? (type.split('/').at(-1) ?? type) : type;
  if (path !== name && !path.startsWith(`${name}.`)) run.report('definition-path/root', node, { id, name });
});

/** https://hl7.org/fhir/R4/elementdefinition.html#path */
export const pathsInOrder = forDefinition(({ generated, differential }, run) => {
  if (!generated?.shape.isProfile) return;
  differential.forEach(({ node, id, change }, index) => {
    const previous = differential[index - 1];
    if (change && previous?.change && belongsBefore(change, previous.change)) {
      run.report('definition-path/order', node, { id, previous: previous.id });
    }
  });
});

function belongsBefore({ trail }: Change, { trail: other }: Change): boolean {
  const depth = trail.findIndex((element, index) => element !== other[index]);
  if (depth < 0) return trail.length < other.length;
  if (depth >= other.length) return false;
  const names = trail[depth - 1]?.children?.map(({ name }) => name) ?? [];
  return names.indexOf(trail[depth]?.name ?? '') < names.indexOf(other[depth]?.name ?? '');
}
