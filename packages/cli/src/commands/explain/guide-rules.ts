import type { Erratum, Invariant, ProseRule, Shape } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import type { Guide } from '../../guide-reader/guide.js';
import { someOf } from '../../guide-reader/wording.js';
import type { Layout } from '../../terminal/layout.js';

// The rules that a guide states: invariants, prose and errata.

const MOST_PLACES = 8;

interface Stated {
  invariant: Invariant;
  places: string[];
}

export function guideRuleIds(guides: readonly Guide[]): string[] {
  return guides.flatMap((guide) => [
    ...(guide.realm?.errata ?? []).map(({ id }) => `erratum:${id}`),
    ...(guide.realm?.proseRules ?? []).map(({ id }) => `guide:${id}`),
    ...invariantsOf(guide).map(({ invariant }) => `invariant:${invariant.key}`),
  ]);
}

/** Without its prefix, a name gives everything that is called so. */
export function explainGuideRule(name: string, guides: readonly Guide[], layout: Layout): string[] | undefined {
  const isAsked = (kind: string, id: string): boolean => name === id || name === `${kind}:${id}`;
  const blocks = guides.flatMap((guide) => {
    const { errata = [], proseRules = [] } = guide.realm ?? {};
    const invariants = /^(?:erratum|guide):/.test(name) ? [] : invariantsOf(guide);
    return [
      ...invariants
        .filter(({ invariant }) => isAsked('invariant', invariant.key))
        .map((one) => explainInvariant(one, guide, layout)),
      ...proseRules.filter(({ id }) => isAsked('guide', id)).map((rule) => explainProse(rule, guide, layout)),
      ...errata.filter(({ id }) => isAsked('erratum', id)).map((erratum) => explainErratum(erratum, guide, layout)),
    ];
  });
  return blocks.length > 0 ? blocks.flatMap((block) => [...block, '']) : undefined;
}

export function severityOf({ severity, bestPractice }: Invariant): string {
  return bestPractice ? 'best practice' : severity;
}

/** With what its parameters stand for left open. */
export function proseOf({ message }: ProseRule): string {
  return message.en.replace(/\{(\w+)\}/g, '<$1>');
}

/** Those that a guide adds to what it derives from. Two may share a key. */
function invariantsOf(guide: Guide): Stated[] {
  const found = new Map<string, Stated>();
  for (const shape of guide.shapes()) {
    for (const { element, invariant } of shape.isProfile ? addedBy(shape, guide) : definedBy(shape, guide)) {
      const identity = `${invariant.key} ${invariant.severity} ${invariant.expression.text}`;
      const stated = found.get(identity) ?? { invariant, places: [] };
      stated.places.push(shape.isProfile ? `${element} of ${guide.nameOf(shape.url)}` : element);
      found.set(identity, stated);
    }
  }
  return [...found.values()];
}

function addedBy(shape: Shape, guide: Guide): { element: string; invariant: Invariant }[] {
  return guide
    .rulesOf(shape)
    .flatMap((rule) => (rule.kind === 'invariant' ? { element: rule.element, invariant: rule.value } : []));
}

function definedBy({ root, base = '' }: Shape, guide: Guide): { element: string; invariant: Invariant }[] {
  const inherited = guide.registry.shape(base)?.root.invariants?.map(({ key }) => key) ?? [];
  return elementsOf(root).flatMap(({ id, invariants = [] }) =>
    invariants.filter(({ key }) => !inherited.includes(key)).map((invariant) => ({ element: id, invariant })),
  );
}

function explainInvariant({ invariant, places }: Stated, guide: Guide, layout: Layout): string[] {
  const errata = guide.realm?.errata.filter(({ invariants }) => invariants.includes(invariant.key)) ?? [];
  return [
    heading(`invariant:${invariant.key}`, `an invariant of ${guide.label}`, layout),
    ...layout.table([
      ['Requires', invariant.human],
      ['Expression', invariant.expression.text.replace(/[\r\n]\s*/g, ' ')],
      ['Severity', severityOf(invariant)],
      ['On', someOf(places, MOST_PLACES)],
      ...errata.map(({ id, intended }) => ['Erratum', `erratum:${id}: ${intended}`] as const),
    ]),
  ];
}

function explainProse(rule: ProseRule, guide: Guide, layout: Layout): string[] {
  return [
    heading(`guide:${rule.id}`, `a rule that ${guide.label} states only in prose`, layout),
    ...layout.table([
      ['Reports', proseOf(rule)],
      ['Severity', "warning. HL7's validator does not check it."],
      ['On', `${rule.element} of ${guide.nameOf(rule.profile)}`],
    ]),
  ];
}

function explainErratum(erratum: Erratum, guide: Guide, layout: Layout): string[] {
  return [
    heading(`erratum:${erratum.id}`, `a rule that contradicts its own guide, ${guide.label}`, layout),
    ...layout.table([
      ['Published', erratum.published],
      ['Intended', erratum.intended],
      ['Evidence', erratum.evidence],
      ['Profiles', erratum.profiles.map((url) => guide.nameOf(url)).join(', ')],
      ['Elements', [...new Set([...erratum.elements, ...erratum.waives.map(({ element }) => element)])].join(', ')],
      ['Invariants', erratum.invariants.join(', ')],
      [
        'Severity',
        'A warning where the two readings disagree, and an error where both fail. --no-errata applies only the published one.',
      ],
    ]),
  ];
}

function heading(name: string, what: string, layout: Layout): string {
  return `${layout.paint('bold', name)}  ${layout.paint('dim', what)}`;
}
