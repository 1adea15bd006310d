import { stringAt } from '../../model/json.js';
import { childrenOf, Node } from '../../plan/node.js';
import { checkAnswer } from './answer.js';
import { isEnabled } from './enable-when.js';
import type { Filling, ItemScope, Scope } from './filling.js';
import { numericLimit, type Question } from './form.js';

/** The items of the response, of a group, or of one answer to a question. */
export function checkItems(filling: Filling, scope: Scope, holder: Node = scope.node): void {
  const { run } = filling;
  const questions = scope.question?.children ?? filling.form.questions;
  const itemsOf = matchItems(filling, scope, holder, questions);
  for (const question of questions) {
    const { linkId, json } = question;
    const items = itemsOf.get(question) ?? [];
    const isRequired = json['required'] === true;
    if (items.length === 0 && !isRequired) continue;
    const scopes = items.map((node): ItemScope => ({ node, question, outer: scope }));
    const first = scopes[0] ?? { node: absentItem(filling, linkId), question, outer: scope };
    const enabled = isEnabled(first, filling);
    if (enabled === undefined) run.report('not-checked-question/enabled', items[0] ?? scope.node, { linkId });
    if (items.length === 0 && enabled) reportMissing(filling, scope.node, question);
    if (items.length > 1 && json['repeats'] !== true) {
      run.report('item-repeated', scope.node, { linkId, count: items.length });
    }
    if (question.type === 'group' && enabled && items.length > 0)
      checkOccurs(filling, scope.node, question, items.length);
    for (const item of scopes) checkItem(filling, item, item === first ? enabled : isEnabled(item, filling));
  }
}

/** DSTU2 has groups and questions where later releases have items. It lets a response word them in its own way. */
function itemsIn(holder: Node): Node[] {
  return holder.plan.field('item')
    ? childrenOf(holder, 'item')
    : ['group', 'question'].flatMap((name) => childrenOf(holder, name));
}

/** Stands in as `%context` for an item that the response leaves out. */
function absentItem({ root }: Filling, linkId: string): Node {
  return new Node(root.plan.property('item')?.plan ?? root.plan, { linkId }, undefined, root);
}

function matchItems({ run, form }: Filling, scope: Scope, holder: Node, questions: Question[]): Map<Question, Node[]> {
  const itemsOf = new Map<Question, Node[]>();
  const byLinkId = new Map(questions.toReversed().map((question) => [question.linkId, question]));
  let last: Question | undefined;
  for (const item of itemsIn(holder)) {
    // In DSTU2 a group needs no linkId, and the outermost seldom has one.
    const soleGroup = item.property?.key === 'group' && questions.length === 1 ? questions[0] : undefined;
    const linkId = stringAt(item.value, 'linkId') ?? soleGroup?.linkId;
    if (linkId === undefined) continue;
    const question = byLinkId.get(linkId);
    const elsewhere = form.byLinkId.get(linkId);
    if (question) {
      if (last && last.order > question.order) run.report('item-order', scope.node, { linkId, previous: last.linkId });
      last = question;
      if (!itemsOf.get(question)?.push(item)) itemsOf.set(question, [item]);
    } else if (!elsewhere) run.report('item-unknown', scope.node, { linkId });
    else if (!elsewhere.parent) run.report('item-misplaced/top', scope.node, { linkId });
    else run.report('item-misplaced', scope.node, { linkId, parent: elsewhere.parent.linkId });
  }
  return itemsOf;
}

function checkItem(filling: Filling, scope: ItemScope, enabled: boolean | undefined): void {
  const { run } = filling;
  const { node, question } = scope;
  const { linkId, type, json } = question;
  const answers = childrenOf(node, 'answer');
  const hasItems = itemsIn(node).length > 0;
  const text = stringAt(node.value, 'text');
  if (text !== undefined && node.property?.key === 'item' && text !== json['text']) {
    run.report('item-text', node, { linkId, text, wording: stringAt(json, 'text') ?? '' });
  }
  if (enabled === false && (answers.length > 0 || hasItems)) {
    run.report(isEnabled(scope, filling, true) ? 'item-disabled/unanswered' : 'item-disabled', node, { linkId });
  }
  if (enabled && json['required'] === true && (type === 'group' ? !hasItems : answers.length === 0)) {
    reportMissing(filling, node, question);
  }
  if (type === 'group' || type === 'display') {
    if (answers.length > 0) run.report('item-not-question', node, { linkId, type });
    // Nothing is missing from a group that is switched off and left empty.
    if (enabled !== false || hasItems) checkItems(filling, scope);
    return;
  }
  if (hasItems) run.report('item-misplaced/beside-answer', node, { linkId });
  if (answers.length > 1 && json['repeats'] !== true)
    run.report('answer-count', node, { linkId, count: answers.length });
  if (enabled) checkOccurs(filling, node, question, answers.length);
  for (const answer of answers) {
    checkAnswer(answer, answers.length, question, filling);
    checkItems(filling, scope, answer);
  }
}

function reportMissing({ run, isFinished }: Filling, at: Node, { linkId }: Question): void {
  run.report(isFinished ? 'answer-required' : 'answer-required/unfinished', at, { linkId });
}

function checkOccurs({ run }: Filling, at: Node, question: Question, count: number): void {
  const { linkId } = question;
  const least = numericLimit(question, 'questionnaire-minOccurs') ?? 0;
  const most = numericLimit(question, 'questionnaire-maxOccurs') ?? Infinity;
  if (count < least) run.report('answer-count/few', at, { linkId, count, bound: least });
  if (count > most) run.report('answer-count/many', at, { linkId, count, bound: most });
}
