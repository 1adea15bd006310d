import type { ElementShape, ProfileRule, Shape } from '@fhir-realms/core';
import type { Guide } from '../../guide-reader/guide.js';
import { showCardinality } from '../../guide-reader/wording.js';
import { detailsOf } from './details.js';
import { proseOf } from './guide-rules.js';

export interface Row {
  /** The lines of the tree before the name, and those that go on below it. */
  branch: string;
  trunk: string;
  name: string;
  flags: string;
  cardinality: string;
  isRequired: boolean;
  details: string[];
}

/** A profile's elements in order. Unless `isAll`, only the required ones, and those at or above a rule of its own. */
export function buildTree(shape: Shape, guide: Guide, isAll: boolean): Row[] {
  const own = guide.rulesOf(shape);
  const lineage = guide.lineage(shape.url).map(({ url }) => url);
  const prose = guide.realm?.proseRules.filter(({ profile }) => lineage.includes(profile)) ?? [];
  const errata = guide.realm?.errata.filter(({ profiles }) => profiles.includes(shape.url)) ?? [];
  const ruled = new Set([...own, ...prose].map(({ element }) => element));

  const isRuled = (element: ElementShape): boolean => ruled.has(element.id) || innerOf(element).some(isRuled);
  // A slice need not repeat what the sliced element shows above it.
  const drawn = new Set<string>();
  const isRepeat = ({ id }: ElementShape): boolean => drawn.has(id.replace(/:[^.]+/g, ''));
  const isShown = (element: ElementShape): boolean =>
    isAll || isRuled(element) || (Boolean(element.min) && !isRepeat(element));

  function rulesOf(element: ElementShape): ProfileRule[] {
    const listed = own.filter((rule) => rule.element === element.id);
    const inherited = guide.at(shape, element.id)?.rules ?? [];
    // Of what FHIR itself requires, only a required binding is worth its lines beside the profile's own rules.
    const binding = inherited.find(({ kind }) => kind === 'binding');
    const isTelling = binding?.kind === 'binding' && (isAll || binding.value.strength === 'required');
    const isSettled = element.fixed ?? element.pattern ?? listed.find(({ kind }) => kind === 'binding');
    return isTelling && element.binding && !isSettled ? [...listed, binding] : listed;
  }

  function notesOf({ id }: ElementShape, rules: readonly ProfileRule[]): string[] {
    const keys = rules.flatMap((rule) => (rule.kind === 'invariant' ? rule.key : []));
    const touching = errata.filter(
      ({ elements, invariants }) => elements.includes(id) || invariants.some((key) => keys.includes(key)),
    );
    return [
      ...prose.filter(({ element }) => element === id).map((rule) => `guide:${rule.id} warns: ${proseOf(rule)}`),
      ...(touching.length > 0 ? [`see ${touching.map((erratum) => `erratum:${erratum.id}`).join(', ')}`] : []),
    ];
  }

  function visit(element: ElementShape, branch: string, indent: string): Row[] {
    drawn.add(element.id);
    const isRoot = element === shape.root;
    // A slice that is prohibited is still defined by its children.
    const isVoid = element.max === 0 && !element.sliceName;
    const inner = isVoid ? [] : innerOf(element).filter(isShown);
    const rules = rulesOf(element);
    const row: Row = {
      branch,
      trunk: indent + (inner.length > 0 ? '│' : ''),
      name: element.sliceName ? `:${element.sliceName}` : isRoot ? shape.type : element.name,
      flags: (element.mustSupport ? 'S' : '') + (element.isModifier && !isRoot ? '!' : ''),
      cardinality: isRoot && shape.type !== 'Extension' ? '' : showCardinality(element),
      isRequired: Boolean(element.min),
      details: isVoid ? ['prohibited'] : [...detailsOf(element, rules, guide), ...notesOf(element, rules)],
    };
    return [
      row,
      ...inner.flatMap((one, index) =>
        index < inner.length - 1
          ? visit(one, `${indent}├─ `, `${indent}│  `)
          : visit(one, `${indent}└─ `, `${indent}   `),
      ),
    ];
  }

  return visit(shape.root, '', '');
}

function innerOf({ children = [], slices = [] }: ElementShape): ElementShape[] {
  return [...children, ...slices];
}
