import type { ProfileRule, Shape, Slicing } from '@fhir-realms/core';
import type { RulesAt } from '@fhir-realms/core/build';
import type { Guide } from '../../guide-reader/guide.js';

/** The kinds of rule that each type of discriminator reads: https://hl7.org/fhir/R4/profiling.html#discriminator */
const READ_BY: Readonly<Record<string, readonly string[]>> = {
  value: ['fixed', 'pattern', 'binding', 'profiles', 'targets'],
  pattern: ['fixed', 'pattern', 'binding', 'profiles', 'targets'],
  exists: ['cardinality'],
  type: ['types', 'targets'],
  profile: ['types', 'profiles', 'targets'],
  position: ['cardinality'],
};

/** A profile as one guide version has it. */
export class ProfileSide {
  /** What it requires beyond FHIR. */
  readonly rules: ProfileRule[];

  constructor(
    readonly shape: Shape,
    readonly guide: Guide,
  ) {
    this.rules = guide.rulesOf(shape);
  }

  at(id: string): RulesAt | undefined {
    return this.guide.at(this.shape, id);
  }

  rulesWithin(id: string): ProfileRule[] {
    return this.rules.filter(({ element }) => isWithin(element, id));
  }

  typesAt(id: string): readonly string[] {
    const rule = this.at(id)?.rules.find(({ kind }) => kind === 'types');
    return rule?.kind === 'types' ? rule.value : [];
  }

  /** How the list that a slice belongs to is sliced. Nothing where that is implied, as for extensions. */
  slicingOf(slice: string): Slicing | undefined {
    const rule = this.at(slicedBy(slice))?.rules.find(({ kind }) => kind === 'slicing');
    return rule?.kind === 'slicing' ? rule.value : undefined;
  }

  /** Whether a rule of this kind on this element helps to decide which items are in a slice. */
  discriminates(slice: string, element: string, kind: string): boolean {
    const path = stepsOf(element.slice(slice.length));
    const slicing = this.slicingOf(slice);
    if (!slicing) return path.length === 0 ? ['types', 'profiles'].includes(kind) : path.join() === 'url';
    // A slice's own cardinality counts its items, and does not choose them.
    if (path.length === 0 && kind === 'cardinality')
      return slicing.discriminators.some(({ type }) => type === 'position');
    if (slicing.discriminators.length === 0) return true;
    return slicing.discriminators.some(({ type, path: expression }) => {
      const steps = stepsOf(expression.replace(/\([^()]*\)/g, '')).filter(
        (step) => !/^(?:\$this|resolve|ofType|as)$/.test(step),
      );
      const isOnPath = steps.every((step, index) => index >= path.length || step === path[index]);
      const isAnyValue = type === 'value' || type === 'pattern';
      return isOnPath && (isAnyValue || path.length === steps.length) && READ_BY[type]?.includes(kind);
    });
  }
}

function stepsOf(path: string): string[] {
  return path
    .split('.')
    .map((step) => step.split(/[[:/]/)[0] ?? '')
    .filter(Boolean);
}

export function isWithin(id: string, outer: string): boolean {
  return id.startsWith(outer) && /^(?:$|[.:/])/.test(id.slice(outer.length));
}

/** `A.b:c/d.e` gives `A`, `A.b`, `A.b:c`, `A.b:c/d` and itself. */
export function pathTo(id: string): string[] {
  return [...id.matchAll(/[.:/]|$/g)].map(({ index }) => id.slice(0, index));
}

export function isSlice(id: string): boolean {
  return id.lastIndexOf(':') > id.lastIndexOf('.');
}

export function slicedBy(slice: string): string {
  return slice.replace(/[:/][^:/]*$/, '');
}
