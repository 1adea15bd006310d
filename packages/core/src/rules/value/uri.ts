import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { show } from '../../issues/show.js';
import type { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';

const UUID = /^urn:uuid:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:[#|]|$)/;
const OID = /^urn:oid:[0-2](?:\.(?:0|[1-9]\d*))+(?:\||$)/;
const SHORT_OID = /^urn:oid:(?!1\.3)[\d.]{1,3}\.\d+$/;
const CAPITAL_IN_SCHEME = /^(?=[a-z\d+.-]*[A-Z])[A-Za-z][A-Za-z\d+.-]*:(?=.)/;

/** URIs that name a thing, and so are compared letter by letter. */
const NAMES = new Set([
  'Coding.system',
  'Quantity.system',
  'Identifier.system',
  'Extension.url',
  'ValueSet.compose.include.system',
]);

/** https://hl7.org/fhir/R4/datatypes.html#uri */
export const uri: Rule = (plan) => {
  if (!plan.is('uri')) return undefined;
  const isCanonical = plan.type === 'canonical';
  const isOwnUrl = isCanonicalUrlElement(plan);
  const isName = isCanonical || isOwnUrl || NAMES.has(plan.basePath);
  return (node, run) => {
    const { value } = node;
    if (typeof value !== 'string') return;
    if (!value.startsWith('http')) checkUrn(value, node, run);
    if (isName && !value.startsWith('http:')) checkScheme(value, node, run);
    const mustBeAbsolute = isOwnUrl || (isCanonical && !value.startsWith('#'));
    if (mustBeAbsolute && !isAbsoluteUri(value))
      run.report(isOwnUrl ? 'url-not-absolute' : 'url-not-absolute/reference', node, { value: show(value) });
  };
};

function checkScheme(value: string, node: Node, run: Run): void {
  const scheme = CAPITAL_IN_SCHEME.exec(value)?.[0];
  // A part of a complex extension may have any name.
  const namesPart = node.plan.basePath === 'Extension.url' && node.parent?.parent?.plan.type === 'Extension';
  if (scheme === undefined || namesPart) return;
  run.report('url-not-absolute/scheme', node, { value: show(value), expected: scheme.toLowerCase() });
}

function checkUrn(value: string, node: Node, run: Run): void {
  if (value.startsWith('urn:uuid:')) {
    if (!UUID.test(value)) run.report('uuid-format', node, { value: show(value) });
  } else if (value.startsWith('urn:oid:')) {
    if (!OID.test(value)) run.report('oid-format', node, { value: show(value) });
    else if (SHORT_OID.test(value)) run.report('oid-short', node, { value: show(value) });
  } else if (value.startsWith('oid:') || value.startsWith('uuid:')) {
    run.report('urn-prefix', node, { value: show(value) });
  }
}

/** The `url` by which a ValueSet, a Questionnaire or the like is known. */
export function isCanonicalUrlElement({ basePath, registry }: Plan): boolean {
  const [type, name, deeper] = basePath.split('.');
  return name === 'url' && deeper === undefined && isCanonicalResource(registry.resourcePlan(type));
}

/** R4 has no type for these resources, but they share elements: https://hl7.org/fhir/R4/references.html#canonical-list */
export function isCanonicalResource(plan: Plan | undefined): boolean {
  return plan?.kind === 'resource' && plan.field('url') !== undefined && plan.field('publisher') !== undefined;
}

/** R5's interfaces count too, though they are no resource's ancestors: https://hl7.org/fhir/R5/canonicalresource.html */
export function isOrImplements(plan: Plan, type: string): boolean {
  return plan.is(type) || ((type === 'CanonicalResource' || type === 'MetadataResource') && isCanonicalResource(plan));
}
