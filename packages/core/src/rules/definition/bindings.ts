import { stringAt } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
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
  const code = codeOutside(binding.valueSet, valueSet, run.registry);
  if (code === undefined) run.report('not-checked-definition/binding', node, { id, valueSet });
  else if (code !== false) run.report('definition-binding/wider', node, { id, code, valueSet });
});

/** A code of one value set that another lacks, or false. Nothing where either cannot be listed. */
export function codeOutside(valueSet: string, other: string, registry: Registry): string | false | undefined {
  const [codes, allowed] = [valueSet, other].map((url) => listCodes(registry, url, LISTING_LIMIT));
  if (!allowed || !codes) return undefined;
  const known = new Set(allowed.map(({ system, code }) => `${system}#${code}`));
  return codes.find(({ system, code }) => !known.has(`${system}#${code}`))?.code ?? false;
}

export const bindsToValueSet = forStatedElement(({ node, json }, { find }, run) => {
  const url = stringAt(json['binding'], 'valueSet');
  const { definitions } = run.registry;
  if (url === undefined || definitions.find('valueSet', url)) return;
  if (definitions.find('codeSystem', url) ?? find(url)) {
    run.report('definition-binding/not-value-set', childOf(node, 'binding') ?? node, { url });
  }
});
