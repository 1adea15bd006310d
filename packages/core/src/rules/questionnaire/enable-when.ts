import { holds } from '../../fhirpath/index.js';
import { isObject, objectsAt, stringAt, type JsonObject } from '../../model/json.js';
import type { TypedValue } from '../../model/shape.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { every, some, type Answer } from '../../terminology/answer.js';
import type { Filling, Scope } from './filling.js';
import { isWithin, SDC, type Question } from './form.js';
import { compareValues, isSameValue, typedValue } from './values.js';

/** SDC's extension, and its Finnish forerunner, which HL7's validator also reads. */
const EXPRESSION_EXTENSIONS = [
  `${SDC}enableWhenExpression`,
  'http://phr.kanta.fi/StructureDefinition/fiphr-ext-questionnaire-enablewhen',
];

const ORDERINGS = new Map<string, (order: number) => boolean>([
  ['>', (order) => order > 0],
  ['<', (order) => order < 0],
  ['>=', (order) => order >= 0],
  ['<=', (order) => order <= 0],
]);

/** https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item.enableWhen */
export function isEnabled(question: Question, scope: Scope, filling: Filling): Answer {
  const { json } = question;
  const extension = objectsAt(json, 'extension').find(({ url }) => EXPRESSION_EXTENSIONS.includes(String(url)));
  if (extension) return evaluateExtension(extension, filling);
  const conditions = objectsAt(json, 'enableWhen');
  if (conditions.length === 0) return true;
  const test = (condition: JsonObject): Answer => isMet(condition, scope, filling);
  // 1.4.0 has neither operators nor a behaviour: any condition is enough.
  if (json['enableBehavior'] === 'any' || conditions[0]?.['operator'] === undefined) return some(conditions, test);
  if (json['enableBehavior'] === 'all') return every(conditions, test);
  const [first, ...others] = conditions.map(test);
  return others.every((other) => other === first) ? first : undefined;
}

function evaluateExtension(extension: JsonObject, { form, root, run }: Filling): Answer {
  const value = typedValue(extension)?.value;
  const text = stringAt(value, 'language') === 'text/fhirpath' ? stringAt(value, 'expression') : value;
  return typeof text === 'string' ? holds(form.expression(text), root, run) : undefined;
}

function isMet(condition: JsonObject, scope: Scope, { form }: Filling): Answer {
  const target = form.byLinkId.get(stringAt(condition, 'question') ?? '');
  const answers = target ? answersTo(target, scope) : [];
  const wanted = typedValue(condition, 'answer');
  const operator = stringAt(condition, 'operator') ?? '=';
  const mustExist = operator === 'exists' ? wanted?.value : condition['answered'];
  if (typeof mustExist === 'boolean') return answers.length > 0 === mustExist;
  return wanted && some(answers, (answer) => meets(answer, operator, wanted));
}

function meets({ value }: Node, operator: string, wanted: TypedValue): Answer {
  if (value === undefined) return false;
  if (operator === '=' || operator === '!=') {
    // A Coding without a system matches its code in any.
    const isBare = wanted.type === 'Coding' && stringAt(wanted.value, 'system') === undefined;
    const compared = isBare && isObject(value) ? { ...value, system: undefined } : value;
    return isSameValue(compared, wanted) === (operator === '=');
  }
  const order = compareValues(value, wanted);
  return order === undefined ? undefined : ORDERINGS.get(operator)?.(order);
}

/** In the nearest item around the scope that can hold the target, so that each repeat of a group stands alone. */
function answersTo(target: Question, scope: Scope): Node[] {
  if (scope.outer && scope.question && !isWithin(target, scope.question)) return answersTo(target, scope.outer);
  scope.answers ??= collectAnswers(scope.node, new Map());
  return scope.answers.get(target.linkId) ?? [];
}

function collectAnswers(node: Node, found: Map<string, Node[]>): Map<string, Node[]> {
  const linkId = stringAt(node.value, 'linkId') ?? '';
  const answers = childrenOf(node, 'answer');
  for (const value of answers.flatMap((answer) => childrenOf(answer, 'value'))) {
    if (!found.get(linkId)?.push(value)) found.set(linkId, [value]);
  }
  for (const item of [node, ...answers].flatMap((holder) => childrenOf(holder, 'item'))) collectAnswers(item, found);
  return found;
}
