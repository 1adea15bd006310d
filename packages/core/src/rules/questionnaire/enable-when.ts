import { isObject, objectsAt, stringAt, type JsonObject } from '../../model/json.js';
import type { TypedValue } from '../../model/shape.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { every, some, type Answer } from '../../terminology/answer.js';
import { holdsFor } from './expressions.js';
import type { Filling, ItemScope, Scope } from './filling.js';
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

/**
 * https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item.enableWhen
 *
 * @param unansweredDiffers Whether `!=` holds of a question without an answer. It does in R4, but not to HL7's validator.
 */
export function isEnabled(item: ItemScope, filling: Filling, unansweredDiffers = false): Answer {
  const { json } = item.question;
  const extension = objectsAt(json, 'extension').find(({ url }) => EXPRESSION_EXTENSIONS.includes(String(url)));
  if (extension) return holdsFor(typedValue(extension)?.value, item, filling);
  const conditions = objectsAt(json, 'enableWhen');
  if (conditions.length === 0) return true;
  const test = (condition: JsonObject): Answer => isMet(condition, item.outer, filling, unansweredDiffers);
  if (json['enableBehavior'] === 'any') return some(conditions, test);
  if (json['enableBehavior'] === 'all') return every(conditions, test);
  const [first, ...others] = conditions.map(test);
  return others.every((other) => other === first) ? first : undefined;
}

function isMet(condition: JsonObject, scope: Scope, { form }: Filling, unansweredDiffers: boolean): Answer {
  const target = form.byLinkId.get(stringAt(condition, 'question') ?? '');
  const answers = target ? answersTo(target, scope) : [];
  const wanted = typedValue(condition, 'answer');
  const operator = stringAt(condition, 'operator') ?? '=';
  if (operator === 'exists' && typeof wanted?.value === 'boolean') return answers.length > 0 === wanted.value;
  if (operator === '!=' && answers.length === 0) return unansweredDiffers;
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
