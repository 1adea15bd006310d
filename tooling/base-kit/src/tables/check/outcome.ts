import { existsSync } from 'node:fs';
import { readOutline } from '../read/outline.js';

export interface Outcome {
  /** How many things were looked at. */
  count: number;
  findings: string[];
}

/** The findings that `known/<name>.txt` does not list under a reason, and what it lists that was not found. */
export function unexpected(name: string, { count, findings }: Outcome): string[] {
  const file = `check/known/${name}.txt`;
  const known = (existsSync(file) ? readOutline(file) : []).flatMap(({ children }) => children.map(({ text }) => text));
  return [
    ...(count === 0 ? ['there was nothing to check'] : []),
    ...findings.filter((finding) => !known.includes(finding)),
    ...known.filter((finding) => !findings.includes(finding)).map((finding) => `no longer found: ${finding}`),
  ];
}

/** What is in only one of two lists. */
export function differences(subject: string, ours: readonly string[], published: readonly string[]): string[] {
  const only = (side: string, these: readonly string[], those: Set<string>): string[] =>
    [...new Set(these)].filter((fact) => !those.has(fact)).map((fact) => `${subject} only ${side}: ${fact}`);
  return [...only('ours', ours, new Set(published)), ...only('published', published, new Set(ours))];
}
