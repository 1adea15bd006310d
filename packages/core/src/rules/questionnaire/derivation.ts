import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { coreExtensions } from '../../definitions/extensions.js';
import { isObject, stringAt } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { partOf } from '../terminology/systems.js';
import { itemsWithQuestions } from './enable-when-targets.js';
import { Form, Forms, type Question } from './form.js';
import { describeValue, isSameValue, typedValue } from './values.js';

/** A Questionnaire that extends or complies with another may not allow answers that the other forbids. */
export const derivation = forType('Questionnaire', (node, run) => {
  for (const source of childrenOf(node, 'derivedFrom')) {
    const url = source.value;
    const kind = stringAt(coreExtensions(source.extras, 'questionnaire-derivationType')[0], 'code');
    if (typeof url !== 'string' || !isObject(node.value) || (kind !== 'extends' && kind !== 'compliesWith')) continue;
    const base = run.registry.service(Forms).find(url);
    if (!base) {
      run.report('not-checked-questionnaire', source, { url });
      continue;
    }
    for (const [item, question] of itemsWithQuestions(node, new Form(node.value, run.registry).questions)) {
      const original = base.byLinkId.get(question.linkId);
      if (original) compareQuestions(item, run, url, question, original);
      else if (kind === 'compliesWith') run.report('derived-item/new', item, { linkId: question.linkId, url });
    }
  }
});

function compareQuestions(item: Node, run: Run, url: string, question: Question, original: Question): void {
  const { linkId, json, options } = question;
  const was = original.json;
  const keep = (element: string, at = partOf(item, element)): void =>
    run.report('derived-item', at, { linkId, url, element });
  if (question.type !== original.type) keep('type');
  if (json['repeats'] === true && was['repeats'] !== true) keep('repeats');
  if (json['required'] === false && was['required'] === true) keep('required');
  if (typeof was['maxLength'] === 'number' && !(Number(json['maxLength']) <= was['maxLength'])) keep('maxLength');
  const constraint = json['answerConstraint'] ?? 'optionsOnly';
  const isListed = original.valueSet !== undefined || original.options.length > 0;
  if (isListed && constraint !== 'optionsOnly' && constraint !== was['answerConstraint']) keep('answerConstraint');
  if (original.valueSet !== undefined && options.length > 0) keep('answerValueSet', item);
  if (original.options.length === 0) return;
  if (options.length === 0) keep('answerOption');
  for (const option of childrenOf(item, 'answerOption')) {
    const value = isObject(option.value) ? typedValue(option.value)?.value : undefined;
    if (!original.options.some((one) => isSameValue(value, typedValue(one)))) {
      run.report('derived-item/option', option, { linkId, url, found: describeValue(value) });
    }
  }
}
