import { CORE_STRUCTURES } from '../model/canonical.js';
import type { DefinitionSource } from '../model/definitions.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { describeRequirement } from './describe-requirement.js';
import { requirementsOf, type Requirement } from './element-rules.js';
import { plainCanonical, typeRootsOf } from './lookups.js';

/** Within a profile, `element`, `kind` and `key` identify a rule. */
export type ProfileRule = Requirement & {
  /** `Patient.identifier:mrn.system` */
  element: string;
  /** `at least 1` */
  text: string;
};

export interface ListRulesOptions {
  /** What to leave out: all that FHIR's own type requires, or all that the profile's parent does too. */
  beyond?: 'base' | 'parent';
}

const OF_THE_LIST: ReadonlySet<Requirement['kind']> = new Set(['slice', 'min', 'max']);

/**
 * A profile's effective rules, in the order of its elements. Each stands once: a slice does not repeat the sliced
 * element's rules, nor an element those of its type's profile. `definitions` must include the FHIR release's.
 */
export function listRules(
  shape: Shape,
  definitions: DefinitionSource,
  { beyond = 'base' }: ListRulesOptions = {},
): ProfileRule[] {
  const rules: ProfileRule[] = [];
  const find = (canonical: string): Shape | undefined => definitions.find('shape', canonical);
  const base = find(CORE_STRUCTURES + shape.type);
  const parent = beyond === 'parent' && shape.base ? find(shape.base) : undefined;
  const plain = (canonical: string): string => plainCanonical(canonical, definitions);

  /** `same` are this element in what it derives from. `wider` also hold for its values, but count other lists. */
  function visit(element: ElementShape, same: ElementShape[], wider: ElementShape[]): void {
    const others = [...wider, ...typeRootsOf(element, base, definitions)];
    const known = new Set(
      [
        ...same.flatMap((one) => requirementsOf(one, plain)),
        ...others.flatMap((one) => requirementsOf(one, plain)).filter(({ kind }) => !OF_THE_LIST.has(kind)),
      ].map(describeRequirement),
    );
    // A slice of a single element can hold no more than that element.
    if (element.sliceName && !element.repeats) known.add(describeRequirement({ kind: 'max', value: 1 }));
    for (const requirement of requirementsOf(element, plain)) {
      const text = describeRequirement(requirement);
      if (!known.has(text)) rules.push({ element: element.id, ...requirement, text });
    }

    const all = [...same, ...others];
    for (const child of element.children ?? []) {
      visit(
        child,
        all.flatMap(({ children = [] }) => children.filter(({ name }) => name === child.name)),
        [],
      );
    }
    for (const slice of element.slices ?? []) {
      const sameSlice = all.flatMap(({ slices = [] }) =>
        slices.filter(({ sliceName }) => sliceName === slice.sliceName),
      );
      visit(slice, sameSlice, [element, ...all]);
    }
  }

  visit(
    shape.root,
    [base, parent].flatMap((one) => (one && one !== shape ? [one.root] : [])),
    [],
  );
  return rules;
}
