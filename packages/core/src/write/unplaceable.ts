import { finding, type Finding } from '../issues/finding.js';
import { isObject, stringAt, type JsonValue } from '../model/json.js';
import type { Property } from '../plan/field.js';
import { locationOf, Node, nodeFor, pathOf } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';
import { codePointName, NOT_XML_CHARACTER } from '../read/characters.js';
import { jsonTypeOf } from '../read/json-type.js';
import { XHTML_NAMESPACE } from '../read/xml/namespaces.js';
import { XmlFault } from '../read/xml/parse.js';
import { parseXhtml } from '../xhtml/parse.js';
import { narrativeAsXml } from './narrative-as-xml.js';

export type Format = 'json' | 'xml';

/** What could not be written without being dropped or changed. Other faults of a resource do not stop its conversion. */
export function findUnplaceable(resource: JsonValue, registry: Registry, format: Format): Finding[] {
  const findings: Finding[] = [];

  function visit(node: Node): void {
    const { plan, value, content } = node;
    if (plan.kind === 'primitive') visitPrimitive(node);
    else if (!isObject(value)) findings.push(finding('not-convertible/type', node, { expected: 'object' }));
    else if (plan.kind === 'resource' && !plan.isConcreteResource) {
      findings.push(unknownType(value, node));
      return;
    }
    for (const [key, held] of Object.entries(content ?? {})) {
      if (held !== undefined && (key !== 'resourceType' || plan.kind !== 'resource')) visitProperty(node, key, held);
    }
  }

  function visitProperty(parent: Node, key: string, held: JsonValue): void {
    if (key === 'fhir_comments' && registry.base.allowsJsonComments) return;
    const isExtras = key.startsWith('_');
    const property = parent.plan.property(isExtras ? key.slice(1) : key);
    const place = (): Finding['at'] => ({ path: pathOf(parent), location: [...locationOf(parent, true), key] });
    if (!property || (isExtras && !canHaveExtras(property))) {
      findings.push(finding('not-convertible', place(), { name: key, version: registry.base.fhirVersion }));
    } else if (property.field.repeats !== Array.isArray(held)) {
      const message = property.field.repeats ? 'not-convertible/list' : 'not-convertible/single';
      findings.push(finding(message, place(), { element: key }));
    } else {
      const items = [held].flat();
      const partners = [parent.content?.[isExtras ? property.key : `_${key}`]].flat();
      if (items.length === 0 || items.some((item, index) => (item ?? partners[index] ?? null) === null)) {
        findings.push(finding('not-convertible/null', place(), { element: key }));
      }
      for (const [position, item] of items.entries()) {
        const index = Array.isArray(held) ? position : -1;
        if (item === null || item === undefined) continue;
        if (isExtras && !isObject(item))
          findings.push(finding('not-convertible/type', place(), { expected: 'object' }));
        else visit(nodeFor(parent, property, isExtras ? undefined : item, isExtras ? item : undefined, index));
      }
    }
  }

  function visitPrimitive(node: Node): void {
    const { plan, value } = node;
    if (value === undefined) return;
    const expected = jsonTypeOf(plan);
    if (typeof value !== expected || Number.isNaN(value) || value === Infinity || value === -Infinity) {
      findings.push(finding('not-convertible/type', node, { expected }));
    }
    if (format !== 'xml' || typeof value !== 'string') return;
    const char = NOT_XML_CHARACTER.exec(value)?.[0];
    if (char) findings.push(finding('not-convertible/character', node, { found: codePointName(char) }));
    else if (plan.type === 'xhtml') visitNarrative(node, value);
  }

  function visitNarrative(node: Node, div: string): void {
    const root = parseXhtml(narrativeAsXml(div, registry.base));
    if (root instanceof XmlFault) findings.push(finding('not-convertible/narrative', node, { reason: root.reason }));
    else if (root.name !== 'div') findings.push(finding('narrative-root', node, { name: root.name }));
    else if (root.namespace !== XHTML_NAMESPACE) {
      findings.push(finding('narrative-namespace', node, { name: root.name, expected: XHTML_NAMESPACE }));
    }
  }

  function unknownType(value: JsonValue, at: Finding['at']): Finding {
    const name = stringAt(value, 'resourceType') ?? '';
    return finding('not-convertible/resource', at, { name, version: registry.base.fhirVersion });
  }

  const plan = registry.resourcePlan(stringAt(resource, 'resourceType'));
  if (!plan) return [unknownType(resource, { path: '', location: [] })];
  visit(new Node(plan, resource));
  return findings;
}

function canHaveExtras({ extrasKey, field, type }: Property): boolean {
  return extrasKey !== undefined && !field.element.xmlAttribute && type !== 'xhtml';
}
