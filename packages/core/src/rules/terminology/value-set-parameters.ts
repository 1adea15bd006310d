// https://hl7.org/fhir/tools/StructureDefinition-valueset-parameter.html
import { forElement, forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { parseExpression } from '../../compile/parse-expression.js';
import { parameterName, VALUE_SET_PARAMETER } from '../../compile/terminology-value-set.js';
import { TOOLS_STRUCTURES } from '../../definitions/extensions.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { Terminology } from '../../terminology/terminology.js';

/** A string, or a variable. Unlike FHIRPath's grammar, HL7's tools read `%p-name` as one name. */
const STRING_OR_VARIABLE = /'(?:[^'\\]|\\.)*'|%(?:`([^`]*)`|([\w:-]+))/g;

/** A value set's filters use the parameters that it declares, and no others. */
export const valueSetParameters = forType('ValueSet', (node, run) => {
  const declared = new Map(extensionsOf(node, VALUE_SET_PARAMETER).map((one) => [parameterName(one.value), one]));
  const used = new Set<string>();
  const filters = childrenOf(node, 'compose')
    .flatMap((compose) => [...childrenOf(compose, 'include'), ...childrenOf(compose, 'exclude')])
    .flatMap((set) => childrenOf(set, 'filter'));
  for (const filter of filters) {
    const expression = expressionOf(filter, run);
    if (!expression) continue;
    for (const name of variablesIn(expression, run)) {
      used.add(name);
      if (!declared.has(name)) run.report('value-set-parameter', expression, { name });
    }
  }
  for (const [name, at] of declared) {
    if (name === undefined) continue;
    if (!name.startsWith('p-')) run.report('value-set-parameter/name', at, { name });
    if (!used.has(name)) run.report('value-set-parameter/unused', at, { name });
  }
});

/** A question gives a value to each parameter of its value set. */
export const boundParameters = forElement('Questionnaire.item.answerValueSet', (node, run) => {
  const { value: valueSet } = node;
  if (typeof valueSet !== 'string') return;
  const declared = run.registry.service(Terminology).valueSet(valueSet)?.data.parameters;
  if (!declared) return;
  const given = extensionsOf(node, `${TOOLS_STRUCTURES}binding-parameter`).map(({ value }) => parameterName(value));
  for (const name of declared) {
    if (!given.includes(name)) run.report('value-set-parameter/unbound', node, { valueSet, name });
  }
  for (const name of given) {
    // Other names are those of `$expand`.
    if (name?.startsWith('p-') && !declared.includes(name)) {
      run.report('value-set-parameter/surplus', node, { valueSet, name });
    }
  }
});

function expressionOf(filter: Node, run: Run): Node | undefined {
  const value = childOf(filter, 'value');
  if (!value) return undefined;
  const [extension] = extensionsOf(value, `${CORE_STRUCTURES}cqf-expression`);
  if ((value.value === undefined) === (extension === undefined)) run.report('value-set-parameter/value', filter, {});
  const expression = extension && childOf(extension, 'value');
  return expression?.plan.type === 'Expression' ? expression : undefined;
}

function variablesIn(expression: Node, run: Run): Set<string> {
  const names = new Set<string>();
  const [language = '—', text = ''] = ['language', 'expression'].map((key) => stringAt(expression.value, key));
  if (language !== 'text/fhirpath') {
    run.report('value-set-parameter/language', expression, { found: language });
    return names;
  }
  const quoted = text.replace(STRING_OR_VARIABLE, (all, delimited?: string, plain?: string) => {
    const name = delimited ?? plain;
    if (name !== undefined) names.add(name);
    return plain === undefined ? all : `%\`${plain}\``;
  });
  const { syntaxError } = parseExpression(quoted);
  if (syntaxError !== undefined) run.report('value-set-parameter/syntax', expression, { reason: syntaxError });
  return names;
}

function extensionsOf(node: Node, url: string): Node[] {
  return childrenOf(node, 'extension').filter(({ value }) => stringAt(value, 'url') === url);
}
