// A measure's parts are its groups, their populations and their stratifiers. A report names each that it is about.
import type { Run } from '../../check/run.js';
import { choiceValue } from '../../definitions/extensions.js';
import { clip } from '../../issues/show.js';
import { listAt, objectsAt, stringAt, type JsonObject, type JsonValue } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';

type Part = JsonValue | undefined;
type PartName = 'group' | 'population' | 'stratifier';

const LINK_EXTENSION = /^http:\/\/hl7\.org\/fhir\/5\.0\/StructureDefinition\/extension-Measure[\w.]+\.linkId$/;

/** R5's `linkId`, also as an extension, or STU3's `identifier`. */
function linkOf(part: Part): Part {
  const extension = objectsAt(part, 'extension').find((one) => LINK_EXTENSION.test(stringAt(one, 'url') ?? ''));
  return (
    stringAt(part, 'linkId') ?? (extension ? choiceValue(extension) : stringAt(listAt(part, 'identifier')[0], 'value'))
  );
}

/** Its codings as `system#code`. */
export function codesOf(part: Part): string[] {
  const codings = objectsAt(part, 'code').flatMap((concept) => objectsAt(concept, 'coding'));
  return codings.map((coding) => `${stringAt(coding, 'system') ?? ''}#${stringAt(coding, 'code') ?? ''}`);
}

function textOf(part: Part): string | undefined {
  return stringAt(listAt(part, 'code')[0], 'text');
}

export function isNamed(part: Part): boolean {
  return linkOf(part) !== undefined || listAt(part, 'code').length > 0;
}

function labelOf(part: JsonObject, index: number): string {
  return String(codesOf(part)[0] ?? textOf(part) ?? linkOf(part) ?? stringAt(part, 'id') ?? `[${index}]`);
}

function findPart(reported: Part, defined: readonly JsonObject[], element: PartName): JsonObject | undefined {
  const [link, codes, text] = [linkOf(reported), codesOf(reported), textOf(reported)];
  // HL7's validator knows only a stratifier by its text.
  const isByText = element === 'stratifier' && codes.length === 0 && text !== undefined;
  return (
    defined.find((part) => link !== undefined && linkOf(part) === link) ??
    defined.find((part) => codesOf(part).some((code) => codes.includes(code))) ??
    defined.find((part) => isByText && codesOf(part).length === 0 && textOf(part) === text)
  );
}

/**
 * Pairs the children of a report, or of one of its groups, with those of its definition, and reports what is left over
 * on either side.
 */
export function pairParts(
  holder: Node,
  definition: JsonObject,
  element: PartName,
  run: Run,
  mayLack: (part: JsonObject) => boolean = () => false,
): Map<JsonObject, Node> {
  const defined = objectsAt(definition, element);
  const reported = childrenOf(holder, element);
  const labels = defined.map(labelOf);
  const pairs = new Map<JsonObject, Node>();
  // A sole group needs no code on either side.
  const sole = element === 'group' && defined.length === 1 && reported.length === 1 ? defined[0] : undefined;
  for (const node of reported) {
    const part = findPart(node.value, defined, element);
    if (sole && !(sole['code'] && node.content?.['code'])) pairs.set(sole, node);
    else if (!isNamed(node.value)) run.report('measure-report/unnamed', node, { element });
    else if (!part) run.report('measure-report', node, { element, allowed: clip(labels.join(', '), 400) || '—' });
    else if (!pairs.has(part)) pairs.set(part, node);
    else run.report('measure-report/repeated', node, { element, expected: labels[defined.indexOf(part)] ?? '' });
    if (sole) pairs.set(sole, node);
  }
  defined.forEach((part, index) => {
    if (pairs.has(part) || mayLack(part)) return;
    run.report('measure-report/missing', holder, { element, expected: labels[index] ?? '' });
  });
  return pairs;
}
