import type { fshrules } from 'fsh-sushi';

type Rule = fshrules.SdRule;

const REPLACEABLE = new Set(['CardRule', 'OnlyRule', 'BindingRule', 'AssignmentRule', 'CaretValueRule']);

/**
 * FSH can only tighten a rule, but another guide version may loosen it. So a change takes the place of the rule that
 * states the same thing about the same element, and is appended where there is none.
 */
export function amendRules(rules: readonly Rule[], changes: readonly Rule[]): Rule[] {
  const amended = [...rules];
  for (const change of changes) {
    const subject = subjectOf(change);
    const index = subject === undefined ? -1 : amended.findLastIndex((rule) => subjectOf(rule) === subject);
    const earlier = amended[index];
    if (!earlier) amended.push(change);
    else amended[index] = withBoundsOf(earlier, change);
  }
  return amended;
}

function subjectOf(rule: Rule): string | undefined {
  if (!REPLACEABLE.has(rule.constructorName)) return undefined;
  const subject = `${rule.constructorName} ${rule.path} ${'caretPath' in rule ? rule.caretPath : ''}`;
  // A soft index means another item each time.
  return /\[[+=]\]/.test(subject) ? undefined : subject.replaceAll('[0]', '');
}

/** `1..` keeps the earlier maximum, and `..1` the earlier minimum. */
function withBoundsOf(earlier: Rule, change: Rule): Rule {
  if ('min' in earlier && 'min' in change) {
    if (Number.isNaN(change.min)) change.min = earlier.min;
    change.max ||= earlier.max;
  }
  return change;
}
