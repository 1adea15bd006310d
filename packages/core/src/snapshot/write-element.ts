import { ADDITIONAL_BINDING } from '../definitions/binding.js';
import { compact } from '../definitions/compact.js';
import { choiceKey, R5_ELEMENT } from '../definitions/extensions.js';
import { pathOfId } from '../definitions/steps.js';
import { SYSTEM_STRINGS, SYSTEM_TYPE } from '../definitions/types.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, type JsonObject, type JsonValue } from '../model/json.js';
import type { Binding, ElementShape, Invariant, TypeShape } from '../model/shape.js';
import { isExtensionList } from './tree.js';

const VALUES = ['fixed', 'pattern', 'minValue', 'maxValue'] as const;

/** Shapes leave these out, since code checks them. */
const ELE_1 = invariant(
  'ele-1',
  'An element has a value or children',
  'hasValue() or (children().count() > id.count())',
);
const EXT_1 = invariant(
  'ext-1',
  'An extension has either a value or extensions',
  'extension.exists() != value.exists()',
);

function invariant(key: string, human: string, text: string): Invariant {
  return { key, severity: 'error', human, expression: { text } };
}

/** An element of a snapshot. `stated` is what the differential says of it, which is all the prose that there is. */
export function writeElement(
  element: ElementShape,
  origin: ElementShape,
  stated: JsonObject,
  isResource: boolean,
  isR5Form: boolean,
): JsonObject {
  const { slicing, binding } = element;
  const path = pathOfId(element.id);
  const systemType = systemTypeOf(origin);
  const builtIn =
    isResource || systemType ? [] : isExtensionList(element) || path === 'Extension' ? [ELE_1, EXT_1] : [ELE_1];
  // A key may stand once. Reading the snapshot brings back an ancestor's invariant whose key was taken.
  const byKey = new Map([...builtIn, ...(element.invariants ?? [])].map((one) => [one.key, one]));
  const values = VALUES.flatMap((stem) =>
    element[stem] ? [[choiceKey(stem, element[stem].type), element[stem].value]] : [],
  );
  return compact<JsonObject>({
    ...stated,
    id: element.id,
    extension: withInherited(objectsAt(stated, 'extension'), [
      ...ruleExtensionsOf(element),
      ...(isR5Form ? [] : presenceExtensionsOf(element)),
    ]),
    path,
    representation: element.xmlAttribute ? ['xmlAttr'] : stated['representation'],
    sliceName: element.sliceName,
    slicing:
      slicing &&
      compact({
        ...objectAt(stated, 'slicing'),
        discriminator: slicing.discriminators.map((one) => ({ ...one })),
        description:
          objectAt(stated, 'slicing')?.['description'] ??
          (slicing.discriminators[0] ? undefined : 'By all constraints'),
        ordered: slicing.ordered ?? false,
        rules: slicing.rules,
      }),
    definition: stated['definition'] ?? stated['short'] ?? `See ${origin.id}.`,
    ...cardinalityOf(element),
    base: { path: origin.id, ...cardinalityOf(origin) },
    contentReference: element.contentReference,
    type: element.types?.map((type) => writeType(type, stated, systemType)),
    ...Object.fromEntries(values),
    maxLength: element.maxLength,
    constraint: [...byKey.values()].map((one) => writeInvariant(one, stated)),
    ...(isR5Form && {
      mustHaveValue: element.mustHaveValue ?? stated['mustHaveValue'],
      valueAlternatives: element.valueAlternatives,
    }),
    mustSupport: element.mustSupport ?? stated['mustSupport'],
    isModifier: element.isModifier ?? false,
    isModifierReason: stated['isModifierReason'] ?? (element.isModifier && `As for ${origin.id}.`),
    binding: binding && writeBinding(binding, objectAt(stated, 'binding') ?? {}, isR5Form),
  });
}

/** Ids, an extension's URL and the value within a primitive are of FHIRPath's types, and are no elements. */
function systemTypeOf({ id }: ElementShape): string | undefined {
  const primitive = /^([a-z]\w*)\.value$/.exec(id)?.[1];
  if (primitive === undefined) return SYSTEM_STRINGS.has(id) ? 'String' : undefined;
  if (primitive === 'instant') return 'DateTime';
  if (primitive === 'integer64') return 'Integer';
  return /^(?:boolean|integer|decimal|date|dateTime|time)$/.test(primitive) ? choiceKey('', primitive) : 'String';
}

function cardinalityOf({ min = 0, max }: ElementShape): JsonObject {
  return { min, max: String(max ?? '*') };
}

function writeType(type: TypeShape, stated: JsonObject, systemType: string | undefined): JsonObject {
  if (systemType) {
    const extension = [{ url: `${CORE_STRUCTURES}structuredefinition-fhir-type`, valueUrl: type.code }];
    return { extension, code: SYSTEM_TYPE + systemType };
  }
  const profiles = (type.profiles ?? []).map((profile) => profile.split('#'));
  const url = `${CORE_STRUCTURES}elementdefinition-profile-element`;
  const extras = profiles.map(([, id]) => (id === undefined ? null : { extension: [{ url, valueString: id }] }));
  const own = objectsAt(stated, 'type').filter(({ code }) => code === type.code);
  return compact<JsonObject>({
    extension: own[0]?.['extension'],
    code: type.code,
    profile: profiles.map(([canonical = '']) => canonical),
    _profile: extras.some(Boolean) ? extras : undefined,
    targetProfile: type.targetProfiles,
    _targetProfile: own.length === 1 ? own[0]?.['_targetProfile'] : undefined,
    aggregation: type.aggregation,
    versioning: type.versioning,
  });
}

function writeInvariant(
  { key, severity, human = key, bestPractice, expression }: Invariant,
  stated: JsonObject,
): JsonObject {
  const extension = bestPractice && [{ url: `${CORE_STRUCTURES}elementdefinition-bestpractice`, valueBoolean: true }];
  const own = objectsAt(stated, 'constraint').find((constraint) => constraint['key'] === key);
  return (
    own ?? compact({ extension, key, severity, human, [expression.isXPath ? 'xpath' : 'expression']: expression.text })
  );
}

function writeBinding(
  { strength, valueSet, maxValueSet, additional = [] }: Binding,
  stated: JsonObject,
  isR5Form: boolean,
): JsonObject {
  const inherited = [
    ...extensions(`${CORE_STRUCTURES}elementdefinition-maxValueSet`, 'valueCanonical', maxValueSet),
    ...(isR5Form ? [] : additional).map((one) => ({
      url: ADDITIONAL_BINDING,
      extension: [
        ...extensions('purpose', 'valueCode', one.purpose),
        ...extensions('valueSet', 'valueCanonical', one.valueSet),
        ...extensions('usage', 'valueUsageContext', one.usage),
        ...extensions('any', 'valueBoolean', one.any),
      ],
    })),
  ];
  const extension = withInherited(objectsAt(stated, 'extension'), inherited);
  const description = stated['description'] ?? (valueSet === undefined ? 'No value set is named.' : undefined);
  const properties = (isR5Form ? additional : []).map((one) => ({
    ...objectsAt(stated, 'additional').find(
      (own) => own['purpose'] === one.purpose && own['valueSet'] === one.valueSet,
    ),
    ...one,
  }));
  return compact<JsonObject>({ ...stated, extension, strength, description, valueSet, additional: properties });
}

function ruleExtensionsOf(element: ElementShape): JsonObject[] {
  return [
    ...extensions(`${CORE_STRUCTURES}minLength`, 'valueInteger', element.minLength),
    ...extensions(`${CORE_STRUCTURES}regex`, 'valueString', element.regex),
  ];
}

function presenceExtensionsOf(element: ElementShape): JsonObject[] {
  return [
    ...extensions(`${R5_ELEMENT}mustHaveValue`, 'valueBoolean', element.mustHaveValue),
    ...extensions(`${R5_ELEMENT}valueAlternatives`, 'valueCanonical', element.valueAlternatives),
  ];
}

function extensions(url: string, key: string, values: JsonValue | undefined): JsonObject[] {
  const list = Array.isArray(values) ? values : values === undefined ? [] : [values];
  return list.map((value) => ({ url, [key]: value }));
}

function withInherited(stated: JsonObject[], inherited: JsonObject[]): JsonObject[] {
  return [...stated, ...inherited.filter(({ url }) => !stated.some((one) => one['url'] === url))];
}
