import { compact } from '../definitions/compact.js';
import type { DefinitionKind } from '../model/definitions.js';
import { objectsAt, stringAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { ConceptSet, ValueSetData } from '../model/terminology.js';
import { flatten } from '../snapshot/tree.js';
import type { Library } from './library.js';

/** Gives the canonical that a reference should be stored as. */
export type Linker = (kind: DefinitionKind, canonical: string) => string;

/** Adds the version to each reference to a definition of the library. */
export function pinningLinker(library: Library): Linker {
  return (kind, canonical) => {
    const [url = '', id] = kind === 'shape' ? canonical.split('#') : [canonical];
    const [target] = library.versions(kind, url);
    const version = target && !isPlaceholder(target) ? stringAt(target, 'version') : undefined;
    return version === undefined ? canonical : `${url}|${version}${id === undefined ? '' : `#${id}`}`;
  };
}

/** Terminology that is named without its codes must give way to the real one, should a user load it. */
export function isPlaceholder({ resourceType, compose, expansion, codeSystem, content }: JsonObject): boolean {
  return resourceType === 'ValueSet' ? !compose && !expansion && !codeSystem : content === 'not-present';
}

/** A profile may name one that it contains as `#id`. The library holds that one under its own URL. */
export function withContained(profile: JsonObject, link: Linker): Linker {
  return (kind, canonical) => {
    const contained = objectsAt(profile, 'contained').find(({ id }) => kind === 'shape' && canonical === `#${id}`);
    return link(kind, stringAt(contained, 'url') ?? canonical);
  };
}

/** Rewrites the references of a shape that was just made. Those to its contained value sets become absolute. */
export function linkShape(shape: Shape, link: Linker): Shape {
  const profiles = (canonicals?: string[]): string[] | undefined => canonicals?.map((one) => link('shape', one));
  const valueSet = (canonical: string): string =>
    link('valueSet', canonical.startsWith('#') ? shape.url + canonical : canonical);
  for (const element of flatten(shape.root)) {
    const { types, binding } = element;
    if (types) {
      element.types = types.map((type) =>
        compact({ ...type, profiles: profiles(type.profiles), targetProfiles: profiles(type.targetProfiles) }),
      );
    }
    if (binding) {
      element.binding = compact({
        ...binding,
        valueSet: binding.valueSet && valueSet(binding.valueSet),
        maxValueSet: binding.maxValueSet && valueSet(binding.maxValueSet),
        additional: binding.additional?.map((one) => ({ ...one, valueSet: valueSet(one.valueSet) })),
      });
    }
  }
  return compact({ ...shape, base: shape.base && link('shape', shape.base), imposes: profiles(shape.imposes) });
}

export function linkValueSet(valueSet: ValueSetData, link: Linker): ValueSetData {
  const linkSet = (set: ConceptSet): ConceptSet =>
    compact({
      ...set,
      version: set.version ?? (set.system && link('codeSystem', set.system).split('|')[1]),
      valueSets: set.valueSets?.map((canonical) => link('valueSet', canonical)),
    });
  return compact({ ...valueSet, include: valueSet.include?.map(linkSet), exclude: valueSet.exclude?.map(linkSet) });
}
