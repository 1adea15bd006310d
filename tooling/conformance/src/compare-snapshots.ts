import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject, type JsonValue } from '@fhir-realms/core';

/** The extensions of an element, a type or a binding that state a rule. The others are for readers and tools. */
const RULE_EXTENSION =
  /\/(?:regex|minLength|max(?:Size|DecimalPlaces)|mimeType|elementdefinition-(?:maxValueSet|minValueSet|allowedUnits|bestpractice|profile-element))$/;

const PINNED = /("http:\/\/hl7\.org\/fhir\/(?:StructureDefinition|ValueSet)\/[^"|]+)\|[^"]+"/g;

/**
 * How two snapshots differ in what bears on a verdict, as `<element id> <aspect>` with the two values. It reads the
 * JSON itself, so that nothing which compiling drops can hide a difference.
 * @param corrected The keys of invariants whose expressions may differ.
 */
export function compareSnapshots(
  expected: JsonObject,
  actual: JsonObject,
  corrected: readonly string[],
): Map<string, string> {
  const [theirs, ours] = [elementsById(expected, corrected), elementsById(actual, corrected)];
  const found = new Map<string, string>();
  for (const id of new Set([...theirs.keys(), ...ours.keys()])) {
    const [their, our] = [theirs.get(id), ours.get(id)];
    if (!their || !our) found.set(`${id} presence`, `only in ${their ? "HL7's" : 'ours'}`);
    for (const aspect of their && our ? Object.keys({ ...their, ...our }) : []) {
      const values = [their?.[aspect], our?.[aspect]];
      if (isDeepStrictEqual(values[0], values[1])) continue;
      found.set(`${id} ${aspect}`, `HL7's ${JSON.stringify(values[0])}, ours ${JSON.stringify(values[1])}`);
    }
  }
  const [order, ourOrder] = [theirs, ours].map((one) => [...one.keys()].filter((id) => theirs.has(id) && ours.has(id)));
  const misplaced = order?.find((id, index) => id !== ourOrder?.[index]);
  return misplaced === undefined ? found : found.set(`${misplaced} order`, 'ours has another element here');
}

function elementsById({ snapshot }: JsonObject, corrected: readonly string[]): Map<string, Record<string, unknown>> {
  // HL7's generator pins what it copies from the specification or its extensions pack to their version.
  const unpinned = JSON.parse(JSON.stringify(snapshot).replace(PINNED, '$1"')) as JsonObject;
  const elements = objects(unpinned['element']);
  return new Map(elements.map((element) => [String(element['id']), aspectsOf(element, corrected)]));
}

function aspectsOf(element: JsonObject, corrected: readonly string[]): Record<string, unknown> {
  const { path, sliceName, min, max, base, contentReference, maxLength, representation } = element;
  // The format of a primitive type comes from that type, whatever a snapshot repeats of it.
  const isPrimitiveValue = isObject(base) && /^[a-z]\w*\.value$/.test(String(base['path']));
  return {
    ...{ path, sliceName, max, base, contentReference, maxLength, representation },
    // Nothing counts the root.
    min: String(path).includes('.') ? min : undefined,
    ...Object.fromEntries(Object.entries(element).filter(([key]) => /^(?:fixed|pattern|m..Value)[A-Z]/.test(key))),
    mustSupport: element['mustSupport'] ?? false,
    isModifier: element['isModifier'] ?? false,
    extension: rulesIn(element),
    type: objects(element['type']).map((type) => [
      // The extensions pack calls the URL of a part `uri`, and the specification calls the same element a FHIRPath string.
      isObject(base) && base['path'] === 'Extension.url' ? 'uri' : type['code'],
      ...['profile', 'targetProfile', 'aggregation', 'versioning'].map((key) => type[key]),
      isPrimitiveValue || [type, ...objects(type['_profile'])].flatMap(rulesIn),
    ]),
    slicing: objects(element['slicing']).map(({ discriminator, rules = 'open', ordered = false }) => ({
      discriminator,
      rules,
      ordered,
    })),
    binding: objects(element['binding']).map((one) => [
      one['strength'],
      one['valueSet'],
      rulesIn(one),
      additionalIn(one),
    ]),
    ...Object.fromEntries(
      objects(element['constraint']).map((one) => [
        `constraint ${String(one['key'])}`,
        [one['severity'], corrected.includes(String(one['key'])) || one['expression'], rulesIn(one)],
      ]),
    ),
  };
}

function rulesIn({ extension }: JsonObject): JsonObject[] {
  return objects(extension).filter(({ url }) => RULE_EXTENSION.test(String(url)));
}

/** R5 has two ways to write an additional binding. */
function additionalIn({ additional, extension }: JsonObject): JsonObject[] {
  const partsOf = (one: JsonObject): JsonObject =>
    Object.fromEntries(objects(one['extension']).map(({ url, ...value }) => [String(url), Object.values(value)[0]]));
  const stated = objects(extension).filter(({ url }) => String(url).endsWith('/additional-binding'));
  return [...objects(additional), ...stated.map(partsOf)].map(({ purpose, valueSet, usage, any }) => ({
    purpose,
    valueSet,
    usage,
    any,
  }));
}

function objects(value: JsonValue | undefined): JsonObject[] {
  return (Array.isArray(value) ? value : [value]).filter(isObject);
}
