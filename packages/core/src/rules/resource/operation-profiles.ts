import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { coreExtensions } from '../../definitions/extensions.js';
import { clip } from '../../issues/show.js';
import { parseCanonical } from '../../model/canonical.js';
import { stringAt, stringsAt } from '../../model/json.js';
import type { ElementShape, Shape, TypeShape } from '../../model/shape.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';

const PROFILES = { in: 'inputProfile', out: 'outputProfile' };

/** An operation's parameters and its profiles of Parameters say the same: https://hl7.org/fhir/R4/operationdefinition.html */
export const operationProfiles = forType('OperationDefinition', (operation, run) => {
  for (const [use, name] of Object.entries(PROFILES)) {
    const at = childOf(operation, name);
    if (typeof at?.value !== 'string') continue;
    const shape = run.registry.shape(at.value);
    const parameters = childrenOf(operation, 'parameter').filter(({ value }) => stringAt(value, 'use') === use);
    if (!shape) run.report('not-checked-profile', at, { url: clip(at.value, 300) });
    else if (shape.type !== 'Parameters')
      run.report('operation-profile/type', at, { profile: shape.url, type: shape.type });
    else compareAll(parameters, shape, at, run);
  }
});

function compareAll(parameters: readonly Node[], shape: Shape, at: Node, run: Run): void {
  const slices = new Map<unknown, ElementShape>();
  for (const slice of childNamed(shape.root, 'parameter')?.slices ?? []) {
    const { fixed, pattern } = childNamed(slice, 'name') ?? {};
    slices.set((fixed ?? pattern)?.value, slice);
  }
  const profile = shape.url;
  const names = parameters.map(({ value }) => stringAt(value, 'name'));
  for (const name of slices.keys()) {
    if (typeof name === 'string' && !names.includes(name))
      run.report('operation-profile/unlisted', at, { profile, slice: name });
  }
  for (const [index, parameter] of parameters.entries()) {
    const name = names[index];
    if (name === undefined) continue;
    const slice = slices.get(name);
    if (slice) compare(parameter, slice, shape, run);
    else run.report('operation-profile/unprofiled', parameter, { profile, name });
  }
}

function compare(parameter: Node, slice: ElementShape, shape: Shape, run: Run): void {
  const { value: json, content = {} } = parameter;
  const allowedTypes = [...coreExtensions(json, 'operationdefinition-allowed-type'), ...stringsAt(json, 'allowedType')];
  const types = typesIn(slice);
  const targets = types.flatMap((type) => type.targetProfiles ?? []);
  const sides = {
    min: [content['min'], slice.min ?? 0],
    max: [content['max'], slice.max ?? '*'],
    type: [
      listOf(allowedTypes.length > 0 ? allowedTypes : stringsAt(json, 'type')),
      listOf(types.map(({ code }) => code)),
    ],
    targetProfile: [listOf(stringsAt(json, 'targetProfile')), listOf(targets)],
  };
  for (const [key, [found, expected]] of Object.entries(sides)) {
    if (found === undefined || String(found) === String(expected)) continue;
    const params = { key, slice: slice.id, found: String(found), expected: clip(String(expected)) };
    run.report('operation-profile', parameter, params, shape);
  }
}

/** The types that a slice leaves open, as a value or as a resource. A resource's profiles are its targets. */
function typesIn(slice: ElementShape): TypeShape[] {
  const [value, resource, part] = ['value[x]', 'resource', 'part'].map((name) => childNamed(slice, name));
  const open = (one: ElementShape | undefined, other: ElementShape | undefined): TypeShape[] =>
    one?.max === 0 || other?.min || part?.min ? [] : (one?.types ?? []);
  return [
    ...open(value, resource),
    ...open(resource, value).map((type) => ({ ...type, targetProfiles: type.profiles })),
  ];
}

function childNamed({ children }: ElementShape, name: string): ElementShape | undefined {
  return children?.find((child) => child.name === name);
}

function listOf(names: readonly unknown[]): string {
  return [...new Set(names.map((name) => parseCanonical(String(name)).url))].sort().join(', ') || '—';
}
