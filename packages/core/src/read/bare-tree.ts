import { isObject, type JsonValue } from '../model/json.js';
import { decode } from './decode.js';
import type { Input } from './document.js';
import { isText } from './format.js';
import { parseXml } from './xml/parse.js';

/** The names in a resource, which can be read without knowing its release. As in XML, a resource's type is a level. */
export interface BareElement {
  name: string;
  /** XML cannot tell. */
  isInList?: boolean;
  /** Whether it has a primitive value. Undefined where it may have only extensions. */
  isPrimitive?: boolean | undefined;
  children(): BareElement[];
}

/** XML is read into a second tree, which for a larger text could fill the heap. */
const LARGEST_XML = 10 * 1024 * 1024;

/** The root of an input that `readDocument` has read, and so found to be within the limits. */
export function readBareTree(input: Input, value: JsonValue, format: string): BareElement | undefined {
  if (format !== 'xml' || !isText(input)) return ofJson('', value, false).children()[0];
  const size = typeof input === 'string' ? input.length : input.byteLength;
  return size > LARGEST_XML ? undefined : ofXml(decode(input).text);
}

function ofJson(key: string, value: JsonValue | undefined, isInList: boolean): BareElement {
  const isExtras = key.startsWith('_');
  const children = (): BareElement[] => {
    if (!isObject(value)) return [];
    const { resourceType, ...content } = value;
    // One element of R4's ExampleScenario is named resourceType, and is no resource.
    if (typeof resourceType === 'string' && key !== 'instance') return [ofJson(resourceType, content, false)];
    return Object.entries(value).flatMap(([name, child]) => {
      if (child === undefined || name === 'fhir_comments') return [];
      return Array.isArray(child) ? child.map((item) => ofJson(name, item, true)) : ofJson(name, child, false);
    });
  };
  return { name: isExtras ? key.slice(1) : key, isInList, isPrimitive: isExtras || !isObject(value), children };
}

function ofXml(text: string): BareElement | undefined {
  const top: BareElement[] = [];
  const open = [top];
  const ignore = (): void => undefined;
  const fault = parseXml(text, {
    open({ local, attributes }) {
      const children: BareElement[] = [];
      if (attributes['url']) children.push({ name: 'url', isPrimitive: true, children: () => [] });
      open.at(-1)?.push({ name: local, isPrimitive: attributes['value'] && true, children: () => children });
      open.push(children);
    },
    close: () => void open.pop(),
    text: ignore,
    cdata: ignore,
    instruction: ignore,
  });
  return fault ? undefined : top[0];
}
