import { forElement } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { parseCanonical } from '../../model/canonical.js';
import { fromJavaRegex } from '../../model/java-regex.js';
import { stringAt } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import type { CodeSystem } from '../../terminology/code-system.js';
import { isCodeProperty } from '../../terminology/filter.js';
import { Terminology } from '../../terminology/terminology.js';
import { STANDARD_TYPES } from './code-system-properties.js';
import { reportIfUnknown } from './systems.js';

/** Filters that code systems which are not loaded define as true or false. */
const BOOLEAN_FILTERS = new Map([
  ['http://snomed.info/sct', ['expressions']],
  ['http://www.ama-assn.org/go/cpt', ['modifier', 'modified', 'telemedicine', 'orthopox']],
]);

const COMPARATOR = '(?:eq|ne|gt|lt|ge|le|sa|eb|ap)?';

/** How a filter writes a value of each type of property, with an example. */
const FORMS = new Map<string | undefined, [RegExp, string]>([
  ['boolean', [/^(?:true|false)$/, 'true']],
  ['integer', [new RegExp(`^${COMPARATOR}[+-]?\\d+$`), '12']],
  ['decimal', [new RegExp(`^${COMPARATOR}[+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?$`), '1.5']],
  [
    'dateTime',
    [new RegExp(`^${COMPARATOR}\\d{4}(?:-[01]\\d(?:-[0-3]\\d(?:T[\\d:.]{8,}(?:Z|[+-][\\d:]{5})?)?)?)?$`), '2020-01-31'],
  ],
  ['Coding', [/^[a-z][a-z0-9+.-]*:\S+[#|][^#|]+$/i, 'system#code']],
]);

/** A ValueSet's filters, against what their code system declares. */
export const valueSetFilters = forElement('ValueSet.compose.include.filter', (node, run) => {
  const [property, op, value] = ['property', 'op', 'value'].map((name) => stringAt(node.value, name));
  const url = stringAt(node.parent?.value, 'system');
  if (property === undefined || op === undefined || value === undefined || url === undefined) return;
  const version = stringAt(node.parent?.value, 'version');
  const system = run.registry.service(Terminology).codeSystem(url, version);
  const operators = isCodeProperty(property) ? undefined : ownEntry(system.data?.filters, property);
  const type = typeOfProperty(system, property, run);
  if (operators && !operators.includes(op)) {
    run.report('value-set-filter/operator', node, { property, op, operators: operators.join(', ') });
  }
  if (!operators && type === undefined && system.data?.content === 'complete') {
    return run.report('value-set-filter/property', node, { property, system: url });
  }
  if (op === 'regex') {
    if (!fromJavaRegex(value, '')) run.report('value-set-filter/regex', node, { value });
    if (property === 'concept') run.report('value-set-filter/concept-regex', node, {});
    return;
  }
  const namesConcept = isCodeProperty(property) || (type === 'code' && ['parent', 'child'].includes(property));
  for (const one of op === 'in' || op === 'not-in' ? value.split(',').map((part) => part.trim()) : [value]) {
    if (op !== 'exists' && namesConcept) reportIfUnknown(node, run, url, version, one);
    else checkValue(node, run, property, op === 'exists' ? 'boolean' : type, one);
  }
});

function ownEntry<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

function typeOfProperty(system: CodeSystem, property: string, run: Run): string | undefined {
  if (isCodeProperty(property) || property === 'display') return 'code';
  if (BOOLEAN_FILTERS.get(system.url)?.includes(property)) return 'boolean';
  const declaring = [system, ...run.registry.service(Terminology).supplementsOf(system.url)];
  return declaring.flatMap(({ data }) => ownEntry(data?.properties, property) ?? [])[0] ?? STANDARD_TYPES.get(property);
}

function checkValue(node: Node, run: Run, property: string, type: string | undefined, value: string): void {
  const [form, expected = ''] = FORMS.get(type) ?? [];
  if (form?.test(value) === false) {
    return run.report('value-set-filter', node, { property, value, type: type ?? '', expected });
  }
  if (type !== 'Coding') return;
  const split = value.lastIndexOf(value.includes('#') ? '#' : '|');
  const { url, version } = parseCanonical(value.slice(0, split));
  reportIfUnknown(node, run, url, version, value.slice(split + 1));
}
