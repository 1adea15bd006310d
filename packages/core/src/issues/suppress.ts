import type { Suppression } from '../model/options.js';
import { UsageError } from '../model/usage-error.js';

/** The index of the first suppression that covers an issue, or -1. */
export function findSuppression(suppressions: readonly Suppression[], rule: string, path: string): number {
  return suppressions.findIndex(
    (suppression) => coversRule(suppression.rule, rule) && coversPath(suppression.path, path),
  );
}

export function checkSuppressions(suppressions: readonly Suppression[]): void {
  for (const [index, suppression] of suppressions.entries()) {
    const missing = (['rule', 'path', 'reason'] as const).find((name) => !suppression[name]?.trim());
    if (missing) throw new UsageError(`suppress[${index}] needs a ${missing}.`);
  }
}

function coversRule(pattern: string, rule: string): boolean {
  if (pattern.includes('*')) return matches(pattern, rule);
  return rule === pattern || rule.startsWith(`${pattern}:`);
}

function coversPath(pattern: string, path: string): boolean {
  return pattern === '*' || matches(pattern, path, String.raw`(?:\[\d+\])?`);
}

function matches(pattern: string, text: string, afterName = ''): boolean {
  const parts = pattern.split('.').map((part) => part.replace(/[\\^$+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*'));
  return new RegExp(`^${parts.join(`${afterName}\\.`)}${afterName}$`).test(text);
}
