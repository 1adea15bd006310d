import { stringAt, type JsonObject } from '../model/json.js';

/** One part of an element's id: `identifier:mrn`. */
export interface Step {
  name: string;
  slice?: string | undefined;
}

/** An ElementDefinition with its place in the tree. The first step is the root. */
export interface PlacedElement {
  steps: Step[];
  json: JsonObject;
  /** Its place in the differential or snapshot. */
  index: number;
}

/** An id without its slice names. */
export function pathOfId(id: string): string {
  return id.replace(/:[^.]*/g, '');
}

export function formatSteps(steps: readonly Step[]): string {
  return steps.map(({ name, slice }) => (slice === undefined ? name : `${name}:${slice}`)).join('.');
}

/**
 * Works out which slice each element is in. As in HL7's validator, paths and order decide, since ids are often absent
 * or wrong. Where all ids are sound, they may also name a slice that the list does not restate.
 */
export function placeElements(elements: readonly JsonObject[]): PlacedElement[] {
  const stated = soundIds(elements);
  const sliced = new Set<string>();
  let previous: Step[] = [];
  return elements.map((json, index) => {
    const names = pathOf(json).split('.');
    let isShared = true;
    const steps = names.map((name, depth): Step => {
      if (depth === 0) return { name };
      if (depth === names.length - 1)
        return { name, slice: stringAt(json, 'sliceName') ?? stated?.[index]?.[depth]?.slice };
      const before = isShared && previous[depth]?.name === name ? previous[depth] : undefined;
      const slice = stated?.[index]?.[depth]?.slice ?? before?.slice;
      isShared = before !== undefined && before.slice === slice;
      return { name, slice };
    });
    // Once an element is sliced, to repeat its path is to state a slice, even without a name.
    const last = steps.at(-1) as Step;
    if (last.slice === undefined && sliced.has(formatSteps(steps))) last.slice = `slice${index}`;
    else if (json['slicing'] && steps.length > 1) sliced.add(formatSteps(steps));
    previous = steps;
    return { steps, json, index };
  });
}

function pathOf(element: JsonObject): string {
  return stringAt(element, 'path') ?? pathOfId(stringAt(element, 'id') ?? '');
}

function soundIds(elements: readonly JsonObject[]): Step[][] | undefined {
  const ids = elements.map((element) => stringAt(element, 'id') ?? '');
  if (new Set(ids).size < ids.length) return undefined;
  const parsed = ids.map(parseId);
  const agrees = (element: JsonObject, index: number): boolean => {
    const steps = parsed[index] ?? [];
    const slice = stringAt(element, 'sliceName');
    return steps.map(({ name }) => name).join('.') === pathOf(element) && (!slice || slice === steps.at(-1)?.slice);
  };
  return elements.every(agrees) ? parsed : undefined;
}

function parseId(id: string): Step[] {
  return id.split('.').map((part) => {
    const [name = '', slice] = part.split(':');
    return { name, slice };
  });
}
