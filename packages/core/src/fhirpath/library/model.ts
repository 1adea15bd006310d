import type { Model } from 'fhirpath';
import type { Plan } from '../../plan/plan.js';
import type { Registry } from '../../plan/registry.js';

/** Elements of these types have children of their own, so `fhirpath` knows them by path and not by type. */
export function isDefinedInPlace(type: string): boolean {
  return type === 'BackboneElement' || type === 'Element';
}

/** The tables that `fhirpath` wants of a FHIR release, answered from the registry's plans as it asks. */
export function modelOf(registry: Registry): Model {
  function planAt(path: string): Plan | undefined {
    const dot = path.lastIndexOf('.');
    return dot < 0 ? registry.typePlan(path) : planAt(path.slice(0, dot))?.property(path.slice(dot + 1))?.plan;
  }

  function typeAt(path: string): string | undefined {
    return planAt(path)?.type;
  }

  function fieldAt(path: string): ReturnType<Plan['field']> {
    const dot = path.lastIndexOf('.');
    return planAt(path.slice(0, dot))?.field(path.slice(dot + 1));
  }

  const model: Model & { availableTypes: Pick<Set<string>, 'has'> } = {
    // Only its terminology and scoring functions read the version.
    version: 'r4',
    availableTypes: { has: (type) => registry.typeShape(type) !== undefined },
    type2Parent: lookUp((type) => registry.ancestry(type)[1]),
    path2Type: lookUp(typeAt),
    path2TypeWithoutElements: lookUp((path) => {
      const type = typeAt(path);
      return type === undefined || isDefinedInPlace(type) ? undefined : type;
    }),
    choiceTypePaths: lookUp((path) => {
      const field = fieldAt(path);
      return field?.isChoice ? field.properties.map(({ key }) => key.slice(field.name.length)) : undefined;
    }),
    path2Repeating: lookUp((path) => fieldAt(path)?.repeats || undefined),
    // Plans follow content references themselves.
    pathsDefinedElsewhere: {},
    path2RefType: {},
    resourcesWithUrlParam: {},
  };
  return model;
}

function lookUp<Value>(find: (key: string) => Value | undefined): Record<string, Value> {
  return new Proxy({}, { get: (_, key) => (typeof key === 'string' ? find(key) : undefined) });
}
