import type { Rule } from '../../check/rule.js';
import { show } from '../../issues/show.js';

// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;
const HTML_TAG = /<\/?[a-z][a-z0-9-]*(?:[\s/][^<>]*)?>/i;
const SPACE = 32;

/** https://hl7.org/fhir/R4/datatypes.html#string */
export const text: Rule = (plan) => {
  if (plan.type !== 'string' && plan.type !== 'markdown') return undefined;
  const keepsOuterSpace = plan.type === 'markdown';
  return (node, run) => {
    const { value } = node;
    if (typeof value !== 'string') return;
    if (value.charCodeAt(0) <= SPACE || value.charCodeAt(value.length - 1) <= SPACE) {
      if (value.trim() === '') run.report('white-space/only', node, {});
      else if (!keepsOuterSpace && value.trim() !== value) run.report('white-space', node, { value: show(value) });
    }
    if (!run.document.lacksEscapes && CONTROL.test(value))
      run.report('control-character', node, { value: show(CONTROL.exec(value)?.[0]) });
    if (run.settings.securityChecks && HTML_TAG.test(value)) {
      run.report('html-in-text', node, { value: show(HTML_TAG.exec(value)?.[0]) });
    }
  };
};
