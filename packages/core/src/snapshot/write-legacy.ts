import { compact } from '../definitions/compact.js';
import { EXPRESSION_EXTENSION } from '../definitions/legacy-dstu2.js';
import type { OlderForm } from '../definitions/legacy.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';

/** A constraint must have an XPath, and shapes keep only the FHIRPath. */
const NO_XPATH = { _xpath: { extension: [{ url: `${CORE_STRUCTURES}data-absent-reason`, valueCode: 'unknown' }] } };

/** The elements of a snapshot in the form of an older release. Each form is made from the next. */
export function downgradeElements(elements: readonly JsonObject[], form: OlderForm): JsonObject[] {
  const ofStu3 = elements.map(toStu3);
  if (form === 'STU3') return ofStu3;
  const targets = new Set(elements.map(targetOf));
  const ofMay2016 = ofStu3.map((element) => toMay2016(element, targets));
  return form === 'DSTU2' ? ofMay2016.map((element) => toDstu2(element, ofMay2016)) : ofMay2016;
}

function targetOf(element: JsonObject): string | undefined {
  return stringAt(element, 'contentReference')?.split('#')[1];
}

function toStu3(element: JsonObject): JsonObject {
  const [binding, target] = [objectAt(element, 'binding'), targetOf(element)];
  const valueSet = stringAt(binding, 'valueSet');
  return compact<JsonObject>({
    ...element,
    isModifierReason: undefined,
    contentReference: target && `#${target}`,
    type: objectsAt(element, 'type').flatMap(splitType),
    binding:
      binding &&
      compact({
        ...binding,
        extension: objectsAt(binding, 'extension').map(({ valueCanonical, ...rest }) =>
          valueCanonical === undefined ? rest : { ...rest, valueUri: valueCanonical },
        ),
        valueSet: undefined,
        valueSetUri: undefined,
        valueSetReference: valueSet && { reference: valueSet },
      }),
  });
}

/** A type had at most one profile and one target, and was repeated for more. */
function splitType(type: JsonObject): JsonObject[] {
  const code = stringAt(objectsAt(type, 'extension')[0], 'valueUrl') ?? type['code'];
  const each = (key: string): (string | undefined)[] => (type[key] ? stringsAt(type, key) : [undefined]);
  const { aggregation, versioning } = type;
  return each('profile').flatMap((profile) =>
    each('targetProfile').map((targetProfile) => compact({ code, profile, targetProfile, aggregation, versioning })),
  );
}

function toMay2016(element: JsonObject, targets: ReadonlySet<string | undefined>): JsonObject {
  const [id, slicing] = [stringAt(element, 'id'), objectAt(element, 'slicing')];
  return compact<JsonObject>({
    ...element,
    id: targets.has(id) ? id : undefined,
    name: element['sliceName'],
    sliceName: undefined,
    constraint: objectsAt(element, 'constraint').map((one) => (one['xpath'] ? one : { ...one, ...NO_XPATH })),
    slicing:
      slicing &&
      compact({ ...slicing, discriminator: objectsAt(slicing, 'discriminator').map(downgradeDiscriminator) }),
    type: objectsAt(element, 'type').map(({ targetProfile, ...type }) => {
      const profile = targetProfile ?? type['profile'];
      return compact({ ...type, profile: profile && [profile] });
    }),
  });
}

function downgradeDiscriminator({ type, path }: JsonObject): string {
  const steps = path === '$this' ? [] : [String(path).replace(/(^|\.)resolve\(\)/, '$1reference')];
  return [...steps, ...(type === 'type' || type === 'profile' ? [`@${type}`] : [])].join('.') || '$this';
}

/** An element was referred to by its name. */
function toDstu2(element: JsonObject, elements: readonly JsonObject[]): JsonObject {
  const target = targetOf(element);
  return compact<JsonObject>({
    ...element,
    id: undefined,
    name: element['name'] ?? element['id'],
    contentReference: undefined,
    nameReference: target && (elements.find(({ id }) => id === target)?.['name'] ?? target),
    constraint: objectsAt(element, 'constraint').map(({ expression, ...constraint }) =>
      expression === undefined
        ? constraint
        : { extension: [{ url: CORE_STRUCTURES + EXPRESSION_EXTENSION, valueString: expression }], ...constraint },
    ),
  });
}
