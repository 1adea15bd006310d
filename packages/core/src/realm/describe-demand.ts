import { CORE_STRUCTURES } from '../model/canonical.js';
import { isObject, type JsonValue } from '../model/json.js';
import type { Binding, Slicing } from '../model/shape.js';
import type { Demand } from './element-rules.js';

/** One line, without prose from the guide, so that two demands are the same exactly when their lines are. */
export function describeDemand(demand: Demand): string {
  switch (demand.kind) {
    case 'slice':
      return 'is a slice';
    case 'min':
      return `at least ${demand.value}`;
    case 'max':
      return demand.value === 0 ? 'prohibited' : `at most ${demand.value}`;
    case 'minLength':
    case 'maxLength':
      return `at ${demand.kind === 'minLength' ? 'least' : 'most'} ${demand.value} characters`;
    case 'types':
      return `type ${anyOf(demand.value)}`;
    case 'profiles':
      return `${demand.key} meets ${anyOf(demand.value)}`;
    case 'targets':
      return `${demand.key} to ${anyOf(demand.value)}`;
    case 'aggregation':
    case 'versioning':
      return `${demand.key} ${demand.kind} ${anyOf(demand.value)}`;
    case 'fixed':
    case 'pattern':
      return `${demand.kind} ${demand.value.type} ${sortedJson(demand.value.value)}`;
    case 'minValue':
    case 'maxValue':
      return `${demand.kind === 'minValue' ? 'minimum' : 'maximum'} ${sortedJson(demand.value.value)}`;
    case 'regex':
      return `matches /${demand.value}/`;
    case 'binding':
      return describeBinding(demand.value);
    case 'slicing':
      return describeSlicing(demand.value);
    case 'invariant': {
      const { key, severity, bestPractice, expression } = demand.value;
      return `invariant ${key} (${bestPractice ? 'best practice' : severity}): ${oneLine(expression.text)}`;
    }
    case 'valueAlternatives':
      return `has a value, or ${anyOf(demand.value)}`;
    case 'extension':
      return `${demand.key} ${sortedJson(demand.value)}`;
    case 'mustHaveValue':
      return 'must have a value';
    case 'isModifier':
      return 'is a modifier';
    case 'mustSupport':
      return 'must support';
  }
}

function anyOf(names: readonly string[]): string {
  return names.map((name) => name.replace(CORE_STRUCTURES, '')).join(' or ');
}

function describeBinding({ strength, valueSet, maxValueSet, additional = [] }: Binding): string {
  return [
    `${strength} binding to ${valueSet ?? 'no value set'}`,
    ...(maxValueSet ? [`within ${maxValueSet}`] : []),
    ...additional.map(
      (one) =>
        `${one.purpose} ${one.valueSet}${one.any ? ' for any repeat' : ''}${one.usage ? ` when ${sortedJson(one.usage)}` : ''}`,
    ),
  ].join(', ');
}

function describeSlicing({ discriminators, rules, ordered }: Slicing): string {
  const by = discriminators.map(({ type, path }) => `${type} of ${path}`).join(' and ') || 'all rules';
  return `sliced by ${by}, ${rules}${ordered ? ', ordered' : ''}`;
}

/** Space within a string literal is part of its value. */
function oneLine(expression: string): string {
  return expression
    .trim()
    .replace(/'(?:[^'\\]|\\.)*'|\s+/g, (part) => (part[0] === "'" ? part.replaceAll('\n', '\\n') : ' '));
}

function sortedJson(value: JsonValue): string {
  return JSON.stringify(value, (_, part: JsonValue) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1))) : part,
  );
}
