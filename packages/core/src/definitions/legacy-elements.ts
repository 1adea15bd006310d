import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';

/** 1.4.0 ElementDefinitions in R4's form. Content references may point into `snapshot`. */
export function upgradeElements(elements: readonly JsonObject[], snapshot: readonly JsonObject[]): JsonObject[] {
  return elements.map((element, index) => {
    const slicing = objectAt(element, 'slicing');
    const types = objectsAt(element, 'type');
    return {
      ...element,
      // An id was an arbitrary label, and the published snapshots give wrong cardinalities in `base`.
      id: undefined,
      base: { path: stringAt(element['base'], 'path') },
      // The tools of the time wrote 0 for a number that was not stated.
      min: element['min'] === 0 && element['max'] === undefined ? undefined : element['min'],
      maxLength: element['maxLength'] || undefined,
      name: undefined,
      sliceName: sliceNameOf(element, index, elements),
      contentReference: upgradeReference(stringAt(element, 'contentReference'), [...elements, ...snapshot]),
      type: types.map(upgradeType),
      slicing: slicing && { ...slicing, discriminator: stringsAt(slicing, 'discriminator').map(upgradeDiscriminator) },
      binding: upgradeBinding(element),
    };
  });
}

/** The value set of an element's binding, where that is named as before R4. */
export function boundValueSet({ binding }: JsonObject): string | undefined {
  return stringAt(objectAt(binding, 'valueSetReference'), 'reference') ?? stringAt(binding, 'valueSetUri');
}

export function upgradeBinding(element: JsonObject): JsonObject | undefined {
  const binding = objectAt(element, 'binding');
  return binding && { valueSet: boundValueSet(element), ...binding };
}

function pathOf(element: JsonObject | undefined): string {
  return stringAt(element, 'path') ?? '';
}

/** A name was optional on a slice, and allowed on any other element as a label. */
function sliceNameOf(element: JsonObject, index: number, elements: readonly JsonObject[]): string | undefined {
  const path = pathOf(element);
  const name = stringAt(element, 'name')?.replace(/[.:]/g, '-');
  if (element['sliceName']) return name;
  const hasChildren = pathOf(elements[index + 1]).startsWith(`${path}.`);
  const hasProfile = objectsAt(element, 'type').some((type) => type['profile']);
  if (!/\.(extension|modifierExtension)$/.test(path)) return element['slicing'] ? undefined : name;
  if (hasProfile) return name ?? `slice${index}`;
  return hasChildren ? name : undefined;
}

/** It named an element's id or name, where R4 gives the path. */
function upgradeReference(reference: string | undefined, elements: readonly JsonObject[]): string | undefined {
  const label = reference?.replace(/^#/, '');
  if (label === undefined) return undefined;
  const target = elements.find(({ id }) => id === label) ?? elements.find(({ name }) => name === label);
  if (target) return `#${pathOf(target)}`;
  return label.includes('.') ? reference : undefined;
}

function upgradeType(type: JsonObject): JsonObject {
  const profiles = stringsAt(type, 'profile');
  return { ...type, profile: undefined, [type['code'] === 'Reference' ? 'targetProfile' : 'profile']: profiles };
}

function upgradeDiscriminator(discriminator: string): JsonObject {
  const [, stated = '', suffix] = /^(.*?)(?:\.?@(type|profile))?$/is.exec(discriminator) ?? [];
  // The specification's own profiles write this where they mean the URL's value.
  if (stated === 'url') return { type: 'value', path: stated };
  const path = stated
    .replace(/\[x\]/g, '')
    .replace(/extension\[["']?(.*?)["']?\]/g, "extension('$1')")
    .replace(/(^|\.)reference(?=\.)/, '$1resolve()');
  return { type: suffix?.toLowerCase() ?? 'value', path: path || '$this' };
}
