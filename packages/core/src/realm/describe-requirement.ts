import { CORE_STRUCTURES } from '../model/canonical.js';
import type { Binding, Slicing } from '../model/shape.js';
import { sortedJson } from '../model/sorted-json.js';
import type { Requirement } from './element-rules.js';

/** One line, without prose from the guide, so that two requirements are the same exactly when their lines are. */
export function describeRequirement(requirement: Requirement): string {
  switch (requirement.kind) {
    case 'slice':
      return 'is a slice';
    case 'min':
      return `at least ${requirement.value}`;
    case 'max':
      return requirement.value === 0 ? 'prohibited' : `at most ${requirement.value}`;
    case 'minLength':
    case 'maxLength':
      return `at ${requirement.kind === 'minLength' ? 'least' : 'most'} ${requirement.value} characters`;
    case 'types':
      return `type ${anyOf(requirement.value)}`;
    case 'profiles':
      return `${requirement.key} meets ${anyOf(requirement.value)}`;
    case 'targets':
      return `${requirement.key} to ${anyOf(requirement.value)}`;
    case 'aggregation':
    case 'versioning':
      return `${requirement.key} ${requirement.kind} ${anyOf(requirement.value)}`;
    case 'fixed':
    case 'pattern':
      return `${requirement.kind} ${requirement.value.type} ${sortedJson(requirement.value.value)}`;
    case 'minValue':
    case 'maxValue':
      return `${requirement.kind === 'minValue' ? 'minimum' : 'maximum'} ${sortedJson(requirement.value.value)}`;
    case 'regex':
      return `matches /${requirement.value}/`;
    case 'binding':
      return describeBinding(requirement.value);
    case 'slicing':
      return describeSlicing(requirement.value);
    case 'invariant': {
      const { key, severity, bestPractice, expression } = requirement.value;
      return `invariant ${key} (${bestPractice ? 'best practice' : severity}): ${oneLine(expression.text)}`;
    }
    case 'valueAlternatives':
      return `has a value, or ${anyOf(requirement.value)}`;
    case 'extension':
      return `${requirement.key} ${sortedJson(requirement.value)}`;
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
