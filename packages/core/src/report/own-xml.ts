import { isObject, type JsonObject, type JsonValue } from '../model/json.js';
import { printableMarkup } from './printable.js';

// XML for what we made ourselves, such as an outcome. Unlike `convert` it needs no definitions, so the properties must
// be in the order that XML wants, with `url` only in extensions.

export function ownResourceAsXml({ resourceType, ...content }: JsonObject & { resourceType: string }): string {
  const root = ownElementAsXml(resourceType, content, '').replace('>', ' xmlns="http://hl7.org/fhir">');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}

export function ownElementAsXml(name: string, value: JsonValue | undefined, indent: string): string {
  if (Array.isArray(value)) return value.map((item) => ownElementAsXml(name, item, indent)).join('');
  if (!isObject(value)) return `${indent}<${name} value="${printableMarkup(String(value))}"/>\n`;
  const { resourceType, url, ...rest } = value;
  const children: JsonObject = typeof resourceType === 'string' ? { [resourceType]: rest } : rest;
  const content = Object.entries(children).map(([key, child]) => ownElementAsXml(key, child, `${indent}  `));
  return `${indent}<${name}${url ? ` url="${String(url)}"` : ''}>\n${content.join('')}${indent}</${name}>\n`;
}
