import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { listCodes } from '../../terminology/index.js';
import { forChange, forStatedElement } from './definition.js';

const LISTING_LIMIT = 5000;

/** A required binding stays required, and gains no code: https://hl7.org/fhir/R4/profiling.html#binding-strength */
export const narrowedBinding = forChange(({ statement: { binding }, inherited }, { node, id }, _, run) => {
  if (!binding || inherited.binding?.strength !== 'required') return;
  if (binding.strength && binding.strength !== 'required') {
    return run.report('definition-binding', node, { id, found: binding.strength });
  }
  const { valueSet } = inherited.binding;
  if (valueSet === undefined || binding.valueSet === undefined || binding.valueSet === valueSet) return;
  const [allowed, codes] = [valueSet, binding.valueSet].map((url) => listCodes(run.registry, url, LISTING_LIMIT));
  if (!allowed || !codes) return run.report('not-checked-definition/binding', node, { id, valueSet });
  const known = new Set(allowed.map(({ system, code }) => `${system}#${code}`));
  const added = codes.find(({ system, code }) => !known.has(`${system}#${code}`));
  if (added) run.report('definition-binding/wider', node, { id, code: added.code, valueSet });
});

export const bindsToValueSet = forStatedElement(({ node, json }, { find }, run) => {
  const url = stringAt(json['binding'], 'valueSet');
  const { definitions } = run.registry;
  if (url === undefined || definitions.find('valueSet', url)) return;
  if (definitions.find('codeSystem', url) ?? find(url)) {
    run.report('definition-binding/not-value-set', childOf(node, 'binding') ?? node, { url });
  }
});
