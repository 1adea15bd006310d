import type { Suppression } from '../model/options.js';
import { UsageError } from '../model/usage-error.js';
import { ruleOf } from './describe.js';
import type { Finding } from './finding.js';

/** Which of the user's suppressions take out which findings of one input. */
export class Suppressions {
  private ofCauses: Map<readonly Finding[], number> | undefined = undefined;

  constructor(private readonly list: readonly Suppression[]) {}

  readonly covers = (found: Finding): boolean => this.indexFor(found) >= 0;

  /** The index of the first that covers a finding, or else all of its causes. Otherwise -1. */
  indexFor(found: Finding): number {
    if (this.list.length === 0) return -1;
    const id = ruleOf(found);
    const index = this.list.findIndex(({ rule, path }) => coversRule(rule, id) && coversPath(path, found.at.path));
    return index < 0 && found.causes ? this.indexForAll(found.causes) : index;
  }

  private indexForAll(causes: readonly Finding[]): number {
    let index = (this.ofCauses ??= new Map()).get(causes);
    if (index === undefined) {
      index = causes[0] && causes.every(this.covers) ? this.indexFor(causes[0]) : -1;
      this.ofCauses.set(causes, index);
    }
    return index;
  }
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
