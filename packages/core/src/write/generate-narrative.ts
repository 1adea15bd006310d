import { stringAt, type JsonObject } from '../model/json.js';
import { allChildrenOf, type Node } from '../plan/node.js';
import { escapeXmlAttribute, escapeXmlText, withXmlCharacters } from '../read/characters.js';
import { XHTML_NAMESPACE } from '../read/xml/namespaces.js';
import { primitiveText, summarize } from './summary.js';
import type { Numbers } from './written.js';

/** What is about the record and not its subject. */
const UNSHOWN: ReadonlySet<string> = new Set(['id', 'meta', 'language', 'text']);

/** A Narrative that lists every element of a resource: https://hl7.org/fhir/R4/narrative.html */
export function generateNarrative(resource: Node, numbers: Numbers): JsonObject {
  let status = 'generated';

  function list(node: Node): string {
    const shown = allChildrenOf(node).filter(({ property }) => {
      const name = property?.field.name ?? '';
      return node.plan.kind === 'resource' ? !UNSHOWN.has(name) : name !== 'id';
    });
    const items = shown.map((child) => `<li><b>${labelOf(child)}</b>: ${describe(child)}</li>`);
    return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
  }

  function describe(node: Node): string {
    if (node.plan.type === 'Extension') status = 'extensions';
    if (node.plan.kind === 'resource') return titleOf(node) + list(node);
    const line = summarize(node, numbers);
    if (line !== undefined) return asText(line);
    return (node.plan.kind === 'primitive' ? asText(primitiveText(node, numbers)) : '') + list(node);
  }

  const language = escapeXmlAttribute(withXmlCharacters(stringAt(resource.value, 'language') ?? ''));
  const marks = language && ` lang="${language}" xml:lang="${language}"`;
  const div = `<div xmlns="${XHTML_NAMESPACE}"${marks}><p><b>${titleOf(resource)}</b></p>${list(resource)}</div>`;
  return { status, div };
}

function titleOf({ plan, value }: Node): string {
  return asText(`${plan.type} ${stringAt(value, 'id') ?? ''}`.trimEnd());
}

/** `birthDate` becomes `Birth date`. */
function labelOf({ property }: Node): string {
  const words = (property?.field.name ?? '').replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function asText(text: string): string {
  return escapeXmlText(withXmlCharacters(text));
}
