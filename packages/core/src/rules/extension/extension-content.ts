import { forType } from '../../check/rule.js';

/** ext-1: https://hl7.org/fhir/R4/extensibility.html#Extension */
export const extensionContent = forType('Extension', (node, run) => {
  const content = node.content ?? {};
  let hasValue = false;
  for (const key in content) {
    hasValue ||= (key.startsWith('value') || key.startsWith('_value')) && content[key] !== undefined;
  }
  if (hasValue === (content['extension'] !== undefined)) {
    run.report(hasValue ? 'extension-content/both' : 'extension-content', node, {});
  }
});
