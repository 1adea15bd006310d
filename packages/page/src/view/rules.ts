import type { Rule, RuleList } from '../engine/protocol.js';
import type { Words } from '../words/index.js';
import { describeRule } from './describe-rule.js';
import { create, find } from './dom.js';

/** The rules of the profiles that apply, by element. */
export class RulePanel {
  private readonly panel = find('rules', HTMLElement);
  private readonly filter = find('filter', HTMLInputElement);
  private shown: { key: string; profiles: readonly RuleList[]; words: Words } | undefined;

  constructor() {
    this.filter.addEventListener('input', () => this.draw());
  }

  /** Without profiles it keeps the last. The same rules are not drawn again, so the reader keeps their place. */
  show(given: readonly RuleList[] | undefined, words: Words): void {
    const profiles = given ?? this.shown?.profiles ?? [];
    const key = JSON.stringify([words.languageName, profiles]);
    if (key === this.shown?.key) return;
    this.shown = { key, profiles, words };
    this.draw();
  }

  private draw(): void {
    if (!this.shown) return;
    const { profiles, words } = this.shown;
    const wanted = this.filter.value.trim().toLowerCase();
    const lists = profiles.map(({ name, canonical, rules }, index) => {
      const matching = rules.filter(({ element }) => element.toLowerCase().includes(wanted));
      const elements = [...new Set(matching.map(({ element }) => element))];
      const items = elements.map((id) =>
        elementItem(
          id,
          matching.filter(({ element }) => element === id),
          words,
        ),
      );
      const summary = create('summary', '', create('b', '', name), create('code', '', canonical));
      const content = items.length > 0 ? create('ul', '', ...items) : create('p', 'hint', words.noMatch);
      return Object.assign(create('details', '', summary, content), { open: index === 0 || wanted !== '' });
    });
    this.filter.hidden = profiles.length === 0;
    this.panel.replaceChildren(...(lists.length > 0 ? lists : [create('p', 'hint', words.noRules)]));
  }
}

function elementItem(id: string, rules: readonly Rule[], words: Words): HTMLElement {
  const head = create('div', 'element', create('code', '', id.slice(id.indexOf('.') + 1)));
  const item = create('li', '', head);
  for (const rule of rules) {
    const { label, code, remark } = describeRule(rule, words);
    if (code === undefined) head.append(create('span', `tag ${rule.kind}`, label));
    else item.append(create('p', '', create('span', '', label), ' ', remark && `${remark} `, create('code', '', code)));
  }
  return item;
}
