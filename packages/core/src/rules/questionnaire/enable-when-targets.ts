import { forType } from '../../check/rule.js';
import { isObject, objectsAt, stringAt } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { Form, isWithin, type Question } from './form.js';

/** Each condition of a Questionnaire must be about a question that can be answered first. */
export const enableWhenTargets = forType('Questionnaire', (node, run) => {
  if (!isObject(node.value)) return;
  const form = new Form(node.value, run.registry);
  for (const [item, question] of itemsWithQuestions(node, form.questions)) {
    for (const linkId of objectsAt(item.value, 'enableWhen').flatMap((one) => stringAt(one, 'question') ?? [])) {
      const target = form.byLinkId.get(linkId);
      if (!target) run.report('enable-when-target', item, { linkId });
      else if (isWithin(target, question)) run.report('enable-when-target/inner', item, { linkId });
      else if (target.order > question.order) run.report('enable-when-target/later', item, { linkId });
    }
  }
});

/** The items of a Questionnaire at every depth, each with what was read from it. */
export function itemsWithQuestions(holder: Node, questions: Question[]): [Node, Question][] {
  const items = childrenOf(holder, 'item').filter(({ value }) => isObject(value));
  return questions.flatMap((question, index): [Node, Question][] => {
    const item = items[index];
    return item ? [[item, question], ...itemsWithQuestions(item, question.children)] : [];
  });
}
