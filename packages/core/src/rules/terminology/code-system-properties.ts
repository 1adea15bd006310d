import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { coreExtensions } from '../../definitions/extensions.js';
import { parseCanonical } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import { inValueSet } from '../../terminology/membership.js';
import { Terminology } from '../../terminology/terminology.js';
import { adviseOnValueSet } from './advice.js';
import { conceptsOf } from './code-system-content.js';

const STANDARD = 'http://hl7.org/fhir/concept-properties#';

/** The types of the standard properties, as HL7's validator has them. */
export const STANDARD_TYPES = new Map([
  ...['status', 'parent', 'child', 'partOf', 'synonym', 'alternateCode'].map((name) => [name, 'code'] as const),
  ...['effectiveDate', 'deprecationDate', 'retirementDate'].map((name) => [name, 'dateTime'] as const),
  ...['inactive', 'notSelectable'].map((name) => [name, 'boolean'] as const),
  ...['itemWeight', 'order'].map((name) => [name, 'decimal'] as const),
  ...['comment', 'definition'].map((name) => [name, 'string'] as const),
]);

/** The standard properties whose value is another concept of the same code system. */
const LINKS = ['parent', 'child', 'partOf', 'synonym'].map((name) => STANDARD + name);

/** https://hl7.org/fhir/R4/codesystem.html#properties */
export const codeSystemProperties = forType('CodeSystem', (node, run) => {
  const declared = readDeclarations(node, run);
  const concepts = conceptsOf(node);
  const codes = new Set(concepts.map(({ value }) => stringAt(value, 'code')));
  const supplemented = stringAt(node.value, 'supplements');
  const isComplete = stringAt(node.value, 'content') === 'complete';
  const lacks = (code: string): boolean => {
    if (supplemented === undefined) return isComplete && !codes.has(code);
    const { url, version } = parseCanonical(supplemented);
    return run.registry.service(Terminology).hasCode(url, version, code) === false;
  };
  for (const property of concepts.flatMap((concept) => childrenOf(concept, 'property'))) {
    const name = stringAt(property.value, 'code');
    if (name === undefined) continue;
    const declaration = declared.get(name);
    if (declaration) checkValue(property, run, name, declaration, lacks);
    else run.report('concept-property/undeclared', property, { name });
  }
});

function readDeclarations(node: Node, run: Run): Map<string, Node> {
  const declared = new Map<string, Node>();
  const uris = new Set<string>();
  for (const property of childrenOf(node, 'property')) {
    const name = stringAt(property.value, 'code') ?? '';
    const uri = stringAt(property.value, 'uri');
    if (declared.has(name)) run.report('code-system-property', property, { name });
    else declared.set(name, property);
    if (uri === undefined) continue;
    if (uris.has(uri)) run.report('code-system-property', property, { name: uri });
    uris.add(uri);
    if (!isAbsoluteUri(uri)) run.report('code-system-property/relative', property, { uri });
    if (uri.startsWith(STANDARD)) checkStandardDeclaration(property, run, name, uri);
  }
  return declared;
}

function checkStandardDeclaration(property: Node, run: Run, name: string, uri: string): void {
  const standardName = uri.slice(STANDARD.length);
  const expected = STANDARD_TYPES.get(standardName);
  const found = stringAt(property.value, 'type');
  if (expected === undefined) return run.report('code-system-property/not-standard', property, { uri });
  if (name !== standardName && STANDARD_TYPES.has(name)) {
    run.report('code-system-property/other-code', property, { uri, name });
  }
  if (found !== undefined && found !== expected) {
    run.report('code-system-property/type', property, { uri, expected, found });
  }
}

function checkValue(property: Node, run: Run, name: string, declaration: Node, lacks: (code: string) => boolean): void {
  const value = childOf(property, 'value');
  const declared = stringAt(declaration.value, 'type');
  if (!value || declared === undefined) return;
  if (value.plan.type !== declared) {
    return run.report('concept-property', property, { name, declared, type: value.plan.type });
  }
  const code = stringAt(value.value, 'code') ?? String(value.value);
  if (LINKS.includes(stringAt(declaration.value, 'uri') ?? '') && lacks(code)) {
    run.report('concept-property/link', property, { name, code });
  }
  const [valueSet] = coreExtensions(declaration.value, 'codesystem-property-valueset');
  if (typeof valueSet === 'string' && inValueSet(value, valueSet) === false) {
    const advice = adviseOnValueSet(run.registry.service(Terminology).valueSet(valueSet), []);
    run.report('binding-required', property, { valueSet, found: `"${code}"`, advice });
  }
}
