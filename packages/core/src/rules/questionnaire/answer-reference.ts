import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { some } from '../../terminology/answer.js';
import type { ValueCheck } from './filling.js';
import { textLimits } from './form.js';

const REST_TYPE = /(?:^|\/)([A-Z][A-Za-z]*)\/[^/]+(?:\/_history\/[^/]+)?$/;

export const checkReference: ValueCheck = (node, question, { run }) => {
  const { linkId } = question;
  const reference = stringAt(node.value, 'reference');
  const target = reference === undefined ? undefined : run.resolve(reference, node);
  const implied = REST_TYPE.exec(reference ?? '')?.[1];
  const isTrusted = run.settings.assumeValidRestReferences;
  const found = target?.plan.type ?? implied ?? stringAt(node.value, 'type');
  const types = textLimits(question, 'questionnaire-referenceResource');
  const params = { linkId, found: found ?? '', options: types.join(', ') };
  if (types.length === 0) {
    if (isTrusted && implied && !run.registry.resourcePlan(implied))
      run.report('answer-reference/no-type', node, params);
  } else if (found === undefined) {
    run.report('not-checked-question', node, { linkId, url: `${CORE_STRUCTURES}questionnaire-referenceResource` });
  } else if (!run.registry.ancestry(found).some((type) => types.includes(type))) {
    run.report(target || isTrusted || !implied ? 'answer-reference' : 'answer-reference/implied', node, params);
  }

  const profiles = textLimits(question, 'questionnaire-referenceProfile');
  if (profiles.length === 0) return;
  const conforms = some(profiles, (profile) => {
    const layer = run.registry.layerAt(profile);
    return target && layer && target.plan.canMeet(layer) && run.trial(target, layer).length === 0;
  });
  if (conforms === false) run.report('answer-reference/profile', node, { linkId, options: profiles.join(', ') });
  else if (!conforms) {
    run.report('not-checked-question', node, { linkId, url: `${CORE_STRUCTURES}questionnaire-referenceProfile` });
  }
};
