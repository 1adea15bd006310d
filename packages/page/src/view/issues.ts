import type { Issue, Result, Severity } from '@fhir-realms/core';
import type { Report } from '../engine/protocol.js';
import type { Word, Words } from '../words/index.js';
import { create, find } from './dom.js';

/** The gravest first. */
const COUNTED: readonly [Severity, Word][] = [
  ['error', 'errors'],
  ['warning', 'warnings'],
  ['information', 'notes'],
];

/** The verdict, and the issues under it. */
export class IssuePanel {
  private readonly verdict = find('verdict', HTMLElement);
  private readonly list = find('issues', HTMLOListElement);

  constructor(private readonly onPick: (issue: Issue) => void) {}

  showState(state: 'empty' | 'working' | 'failed', words: Words, detail?: string): void {
    this.verdict.className = state;
    this.verdict.replaceChildren(create('strong', '', words[state]), detail ? create('p', '', detail) : '');
    this.list.replaceChildren();
  }

  show({ valid, issues, suppressed = [] }: Result, { fhirVersion, profiles }: Report, words: Words): void {
    const groups = COUNTED.map(([severity, word]) => ({
      severity,
      word,
      issues: issues.filter((issue) => issue.severity === severity),
    }));
    const badge = (kind: string, word: Word, count: number): Node | string =>
      count > 0 ? create('span', `count ${kind}`, `${words[word]} `, create('b', '', String(count))) : '';
    const hidden = suppressed.reduce((sum, count) => sum + count, 0);

    this.verdict.className = valid ? 'valid' : 'invalid';
    this.verdict.replaceChildren(
      create('strong', '', valid ? words.valid : words.invalid),
      ...groups.map((group) => badge(group.severity, group.word, group.issues.length)),
      badge('', 'suppressed', hidden),
      create('p', '', [`FHIR ${fhirVersion}`, ...profiles.map(({ name }) => name)].join(' · ')),
    );
    const items = new Map<Issue | undefined, HTMLElement>();
    const consequences = new Map<Issue | undefined, HTMLElement[]>();
    for (const issue of groups.flatMap((group) => group.issues)) {
      const [cause, item] = [issues[issue.causedBy ?? -1], this.item(issue, words)];
      if (!cause) items.set(issue, item);
      else if (!consequences.get(cause)?.push(item)) consequences.set(cause, [item]);
    }
    for (const [cause, folded] of consequences) {
      const summary = create('summary', '', `${words.consequences} `, create('b', '', String(folded.length)));
      items.get(cause)?.append(create('details', 'folded', summary, create('ol', '', ...folded)));
    }
    this.list.replaceChildren(...items.values());
  }

  private item(issue: Issue, words: Words): HTMLElement {
    const { severity, line, path, message, rule } = issue;
    const head = create(
      'span',
      'place',
      create('b', '', words[severity]),
      line !== undefined && create('span', 'line', `${words.line} ${line}`),
      create('code', 'path', path),
      create('code', 'rule', rule),
    );
    const button = create('button', `issue ${severity}`, head, create('span', 'message', message));
    button.addEventListener('click', () => this.onPick(issue));
    return create('li', '', button);
  }
}
