import { phrase } from '../../issues/finding.js';
import { escapeXmlAttribute } from '../characters.js';
import { enclose } from '../enclose.js';
import type { Enclosed, Envelope, EnvelopeParameter } from '../envelope.js';
import { MAX_DEPTH } from '../index.js';
import { NARRATIVE_DEPTH } from '../nesting.js';
import { Lines } from '../position.js';
import { FHIR_NAMESPACE, XMLNS_NAMESPACE } from './namespaces.js';
import { parseXml, XmlFault, type XmlTag } from './parse.js';

/** How many elements stand around the resource: Parameters, parameter and resource. */
const WRAPPERS = 3;
const DEEPEST = MAX_DEPTH + NARRATIVE_DEPTH;

export function xmlEnvelope(text: string): Omit<Envelope, 'format'> | undefined {
  const lines = new Lines(text);
  const parameters: EnvelopeParameter[] = [];
  const open: XmlTag[] = [];
  let root: XmlTag | undefined;
  let start = 0;
  const isIn = (...names: string[]): boolean =>
    open.length === names.length + 1 && names.every((name, index) => isFhir(open[index + 1], name));
  const ignore = (): void => undefined;

  const fault = parseXml(text, {
    open(tag, offset) {
      root ??= tag;
      // Of any other resource the first tag is enough.
      if (!isFhir(root, 'Parameters') || open.length > DEEPEST) {
        throw new XmlFault(phrase('limit-depth', { limit: DEEPEST }), offset);
      }
      const parameter = parameters.at(-1);
      const value = tag.attributes['value']?.value;
      if (isIn() && isFhir(tag, 'parameter')) parameters.push({ name: '', values: [], resources: [] });
      else if (open.length === WRAPPERS) start = offset;
      else if (parameter && value !== undefined && isIn('parameter')) {
        if (tag.local === 'name') parameter.name = value;
        else if (tag.local.startsWith('value')) parameter.values.push(value);
      }
      open.push(tag);
    },
    close(end) {
      const tag = open.pop();
      if (tag && isIn('parameter', 'resource')) parameters.at(-1)?.resources.push(cut(tag, end));
    },
    text: ignore,
    cdata: ignore,
    instruction: ignore,
  });

  /** The resource takes along the namespaces that were declared around it. */
  function cut(tag: XmlTag, end: number): Enclosed {
    const around = new Map(open.flatMap(({ attributes }) => Object.entries(attributes)));
    const declarations = [...around.values()]
      .filter(({ name, uri }) => uri === XMLNS_NAMESPACE && !(name in tag.attributes))
      .map(({ name, value }) => ` ${name}="${escapeXmlAttribute(value)}"`)
      .join('');
    const afterName = start + 1 + tag.name.length;
    const whole = text.slice(start, afterName) + declarations + text.slice(afterName, end);
    return enclose(whole, lines.positionAt(start), declarations.length);
  }

  if (root?.uri !== FHIR_NAMESPACE || (fault && root.local === 'Parameters')) return undefined;
  return { resourceType: root.local, parameters };
}

function isFhir(tag: XmlTag | undefined, name: string): boolean {
  return tag?.local === name && tag.uri === FHIR_NAMESPACE;
}
