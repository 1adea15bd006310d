import { isDeepStrictEqual } from 'node:util';
import { chainSources, listRules, type DefinitionKinds, type DefinitionSource, type Shape } from '@fhir-realms/core';

/** A guide version in both readings. */
export interface Readings {
  published: DefinitionSource;
  intended: DefinitionSource;
  base: DefinitionSource;
}

/** One difference between the readings. */
export type Change = { url: string } & (
  { kind: 'definition' } | { kind: 'invariant'; key: string } | { kind: 'element'; element: string }
);

type Changed = { [Kind in 'shape' | 'valueSet' | 'codeSystem']: DefinitionKinds[Kind][] };

/** The intended definitions that differ from the published ones. */
export function changedDefinitions({ published, intended }: Readings): Changed {
  const changed = <Kind extends keyof Changed>(kind: Kind): DefinitionKinds[Kind][] =>
    intended
      .urls(kind)
      .flatMap((url) => intended.find(kind, url) ?? [])
      .filter((meant) => !isDeepStrictEqual(meant, published.find(kind, meant.url)));
  return { shape: changed('shape'), valueSet: changed('valueSet'), codeSystem: changed('codeSystem') };
}

/** Rule by rule for the profile of a resource, and as a whole for any other definition. */
export function listChanges(readings: Readings): Change[] {
  const { shape, valueSet, codeSystem } = changedDefinitions(readings);
  const whole = [...shape.filter(({ kind }) => kind !== 'resource'), ...valueSet, ...codeSystem];
  return [
    ...whole.map(({ url }): Change => ({ url, kind: 'definition' })),
    ...shape.filter(({ kind }) => kind === 'resource').flatMap((profile) => changedRules(profile, readings)),
  ];
}

function changedRules({ url }: Shape, { published, intended, base }: Readings): Change[] {
  const [before = [], after = []] = [published, intended].map((source) => {
    const shape = source.find('shape', url);
    return shape ? listRules(shape, chainSources([source, base]), { beyond: 'base' }) : [];
  });
  const lacking = (some: typeof before, others: typeof before): typeof before =>
    some.filter((rule) => !others.some(({ element, text }) => element === rule.element && text === rule.text));
  return [...lacking(before, after), ...lacking(after, before)].map((rule) =>
    rule.kind === 'invariant'
      ? { url, kind: 'invariant', key: rule.key }
      : { url, kind: 'element', element: rule.element },
  );
}
