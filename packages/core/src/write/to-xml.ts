import { stringsAt } from '../model/json.js';
import { allChildrenOf, type Node } from '../plan/node.js';
import { escapeXmlAttribute, withXmlCharacters } from '../read/characters.js';
import { FHIR_NAMESPACE } from '../read/xml/namespaces.js';
import { narrativeAsXml } from './narrative-as-xml.js';
import { writtenValue, type Numbers } from './written.js';

/** Writes a resource in which `findUnplaceable` finds nothing: https://hl7.org/fhir/R4/xml.html */
export function toXml(resource: Node, numbers: Numbers): string {
  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  const attribute = (name: string, node: Node): string =>
    ` ${name}="${escapeXmlAttribute(writtenValue(node, numbers))}"`;

  function writeElement(name: string, node: Node, indent: string): void {
    const children = allChildrenOf(node);
    const elements = children.filter((child) => !isAttribute(child));
    let tag = node.parent ? name : `${name} xmlns="${FHIR_NAMESPACE}"`;
    for (const child of children.filter(isAttribute)) tag += attribute(keyOf(child), child);
    if (node.plan.kind === 'primitive' && node.value !== undefined) tag += attribute('value', node);
    for (const comment of stringsAt(node.content, 'fhir_comments'))
      lines.push(`${indent}<!--${commentText(comment)}-->`);
    lines.push(`${indent}<${tag}${elements.length === 0 ? '/' : ''}>`);
    if (elements.length === 0) return;
    for (const child of elements) writeChild(child, `${indent}  `);
    lines.push(`${indent}</${name}>`);
  }

  function writeChild(node: Node, indent: string): void {
    const key = keyOf(node);
    if (node.plan.type === 'xhtml') lines.push(indent + narrativeAsXml(String(node.value), node.plan.registry.base));
    else if (node.plan.kind !== 'resource') writeElement(key, node, indent);
    else {
      lines.push(`${indent}<${key}>`);
      writeElement(node.plan.type, node, `${indent}  `);
      lines.push(`${indent}</${key}>`);
    }
  }

  writeElement(resource.plan.type, resource, '');
  return `${lines.join('\n')}\n`;
}

function keyOf(node: Node): string {
  return node.property?.key ?? '';
}

function isAttribute(node: Node): boolean {
  return node.property?.field.element.xmlAttribute === true;
}

/** A comment has no escapes, and cannot hold `--` or end in `-`. */
function commentText(comment: string): string {
  return withXmlCharacters(comment).replace(/-(?=-|$)/g, '- ');
}
