import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { isObject, objectAt, stringAt } from '../../model/json.js';
import { childOf, rootResourceOf, type Node } from '../../plan/node.js';
import { Form, Forms } from './form.js';
import { checkItems } from './items.js';
import { compareValues } from './values.js';

/** A QuestionnaireResponse against its Questionnaire: https://hl7.org/fhir/R4/questionnaireresponse.html#notes */
export const response = forType('QuestionnaireResponse', (node, run) => {
  const mode = run.settings.questionnaire;
  if (mode === 'none') return;
  // A canonical in R4, a Reference before.
  const reference = stringAt(objectAt(node.value, 'questionnaire'), 'reference');
  const url = reference ?? stringAt(node.value, 'questionnaire');
  if (url === undefined) {
    return run.report(
      mode === 'required' ? 'questionnaire-missing/unnamed' : 'not-checked-questionnaire/unnamed',
      node,
      {},
    );
  }
  const forms = run.registry.service(Forms);
  const form = url.startsWith('#')
    ? containedForm(url, node, run)
    : reference
      ? forms.findReferred(url)
      : forms.find(url);
  if (!form)
    return run.report(mode === 'required' ? 'questionnaire-missing' : 'not-checked-questionnaire', node, { url });
  const status = stringAt(node.value, 'status');
  checkAuthored(node, run, form);
  checkItems({ run, form, root: node, isFinished: status === 'completed' || status === 'amended' }, { node });
});

function containedForm(reference: string, node: Node, run: Run): Form | undefined {
  const target = run.resolve(reference, node);
  if (target?.plan.type !== 'Questionnaire' || !isObject(target.value)) return undefined;
  return new Form(target.value, run.registry, rootResourceOf(node).value);
}

function checkAuthored(node: Node, run: Run, form: Form): void {
  const authored = childOf(node, 'authored');
  if (typeof authored?.value !== 'string') return;
  const found = authored.value;
  const [start, end] = ['start', 'end'].map((name) => stringAt(form.json['effectivePeriod'], name));
  const compare = (value: string | undefined): number =>
    (value && compareValues(found, { type: 'DateTime', value })) || 0;
  if (compare(start) < 0 || compare(end) > 0) {
    run.report('questionnaire-period', authored, { found, start: start ?? '…', end: end ?? '…' });
  }
}
