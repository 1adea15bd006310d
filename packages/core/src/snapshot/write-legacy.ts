import { compact } from '../definitions/compact.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';

/** A constraint must have an XPath, and shapes keep only the FHIRPath. */
const NO_XPATH = { _xpath: { extension: [{ url: `${CORE_STRUCTURES}data-absent-reason`, valueCode: 'unknown' }] } };

/** The elements of a snapshot in the form of FHIR 1.4.0. */
export function downgradeElements(elements: readonly JsonObject[]): JsonObject[] {
  const targetOf = (element: JsonObject): string | undefined => stringAt(element, 'contentReference')?.split('#')[1];
  const targets = new Set(elements.map(targetOf));
  return elements.map((element) => {
    const [slicing, binding] = [objectAt(element, 'slicing'), objectAt(element, 'binding')];
    const [id, target, valueSet] = [stringAt(element, 'id'), targetOf(element), stringAt(binding, 'valueSet')];
    return compact<JsonObject>({
      ...element,
      id: targets.has(id) ? id : undefined,
      name: element['sliceName'],
      sliceName: undefined,
      isModifierReason: undefined,
      constraint: objectsAt(element, 'constraint').map((one) => (one['xpath'] ? one : { ...one, ...NO_XPATH })),
      contentReference: target && `#${target}`,
      slicing:
        slicing &&
        compact({ ...slicing, discriminator: objectsAt(slicing, 'discriminator').map(downgradeDiscriminator) }),
      type: objectsAt(element, 'type').flatMap(downgradeType),
      binding:
        binding &&
        compact({
          ...binding,
          valueSet: undefined,
          valueSetUri: undefined,
          valueSetReference: valueSet && { reference: valueSet },
        }),
    });
  });
}

function downgradeDiscriminator({ type, path }: JsonObject): string {
  const steps = path === '$this' ? [] : [String(path).replace(/(^|\.)resolve\(\)/, '$1reference')];
  return [...steps, ...(type === 'type' || type === 'profile' ? [`@${type}`] : [])].join('.') || '$this';
}

function downgradeType(type: JsonObject): JsonObject[] {
  const code = stringAt(objectsAt(type, 'extension')[0], 'valueUrl') ?? type['code'];
  const bare = compact({ code, aggregation: type['aggregation'], versioning: type['versioning'] });
  const profiles = [...stringsAt(type, 'profile'), ...stringsAt(type, 'targetProfile')];
  return profiles.length > 0 ? profiles.map((profile) => ({ ...bare, profile: [profile] })) : [bare];
}
