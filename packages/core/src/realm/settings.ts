import type { DefinitionKind, DefinitionKinds, DefinitionSource } from '../model/definitions.js';
import { isObject, type JsonValue } from '../model/json.js';
import type { ElementShape, Shape, TypedValue } from '../model/shape.js';
import { UsageError } from '../model/usage-error.js';
import type { RealmData } from './data.js';

/** A site's value, by the guide's text that it takes the place of. */
export type Replacements = Readonly<Record<string, string>>;

const WEB_ADDRESS = /^https?:\/\/[^\s/]\S*$/;

export function replacementsFor({ name, settings }: RealmData, values: Readonly<Record<string, string>>): Replacements {
  const entries = Object.entries(values).map(([key, value]): [string, string] => {
    const replaces = Object.hasOwn(settings, key) ? settings[key]?.replaces : undefined;
    if (replaces === undefined) {
      const known = Object.keys(settings).join(', ');
      throw new UsageError(`The realm ${name} has no setting "${key}". ${known ? `It has ${known}.` : 'It has none.'}`);
    }
    const isAddress = WEB_ADDRESS.test(replaces);
    if (typeof value !== 'string' || !(isAddress ? WEB_ADDRESS : /\S/).test(value)) {
      const expected = isAddress ? 'a URL' : 'text';
      throw new UsageError(`The setting "${key}" must be ${expected} such as ${replaces}, not "${String(value)}".`);
    }
    return [replaces, isAddress && !replaces.endsWith('/') ? value.replace(/\/$/, '') : value];
  });
  return Object.fromEntries(entries);
}

/** The same definitions, with a site's values in the fixed and pattern values of their shapes. */
export function withReplacements(source: DefinitionSource, replacements: Replacements): DefinitionSource {
  if (Object.keys(replacements).length === 0) return source;
  const rewritten = new Map<Shape, Shape>();
  function adapt<Kind extends DefinitionKind>(kind: Kind, definition: DefinitionKinds[Kind]): DefinitionKinds[Kind] {
    if (kind !== 'shape') return definition;
    const shape = definition as Shape;
    if (!rewritten.has(shape)) rewritten.set(shape, { ...shape, root: inElement(shape.root, replacements) });
    return rewritten.get(shape) as DefinitionKinds[Kind];
  }
  return {
    find(kind, canonical) {
      const found = source.find(kind, canonical);
      return found && adapt(kind, found);
    },
    versions: (kind, url) => source.versions(kind, url).map((definition) => adapt(kind, definition)),
    urls: (kind) => source.urls(kind),
  };
}

function inElement(element: ElementShape, replacements: Replacements): ElementShape {
  const { fixed, pattern, children, slices } = element;
  const inTyped = ({ type, value }: TypedValue): TypedValue => ({ type, value: inValue(value, replacements) });
  return {
    ...element,
    ...(fixed && { fixed: inTyped(fixed) }),
    ...(pattern && { pattern: inTyped(pattern) }),
    ...(children && { children: children.map((child) => inElement(child, replacements)) }),
    ...(slices && { slices: slices.map((slice) => inElement(slice, replacements)) }),
  };
}

function inValue(value: JsonValue, replacements: Replacements): JsonValue {
  if (Array.isArray(value)) return value.map((item) => inValue(item, replacements));
  if (isObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, part = null]) => [key, inValue(part, replacements)]));
  }
  if (typeof value !== 'string') return value;
  const found = Object.entries(replacements).find(([published]) => value.startsWith(published));
  return found ? found[1] + value.slice(found[0].length) : value;
}
