import {
  chainSources,
  type DefinitionKind,
  type DefinitionKinds,
  type DefinitionSource,
} from '../model/definitions.js';
import type { Erratum } from '../model/erratum.js';
import type { Realm } from '../model/realm.js';
import type { Shape } from '../model/shape.js';
import { listRules, type ProfileRule } from './list-rules.js';
import { codeSystemRules, valueSetRules, type TerminologyRule } from './terminology-rules.js';

/** What a profile requires apart from its elements' rules. `element` is its root, or where a prose rule applies. */
export interface ShapeRule {
  kind: 'context' | 'contextInvariant' | 'imposes' | 'prose';
  element: string;
  key: string;
  text: string;
}

export interface DefinitionRules<Rule> {
  url: string;
  version?: string | undefined;
  rules: Rule[];
}

export interface ProfileRules extends DefinitionRules<ProfileRule | ShapeRule> {
  name: string;
  type: string;
}

/** Everything that one guide version requires, each list sorted by URL. */
export interface RealmRules {
  profiles: ProfileRules[];
  valueSets: DefinitionRules<TerminologyRule>[];
  codeSystems: DefinitionRules<TerminologyRule>[];
  errata: readonly Erratum[];
}

export function listRealmRules(realm: Pick<Realm, 'definitions' | 'base' | 'proseRules' | 'errata'>): RealmRules {
  const definitions = chainSources([realm.definitions, realm.base.definitions]);
  return {
    profiles: allOf(realm.definitions, 'shape').map((shape) => {
      const { url, version, name, type } = shape;
      const prose = realm.proseRules
        .filter(({ profile }) => profile === url)
        .map(({ id, element }): ShapeRule => ({ kind: 'prose', element, key: id, text: `warning guide:${id}` }));
      return { url, version, name, type, rules: [...shapeRules(shape), ...listRules(shape, definitions), ...prose] };
    }),
    valueSets: allOf(realm.definitions, 'valueSet').map((valueSet) => withRules(valueSet, valueSetRules(valueSet))),
    codeSystems: allOf(realm.definitions, 'codeSystem').map((system) => withRules(system, codeSystemRules(system))),
    errata: realm.errata,
  };
}

function allOf<Kind extends DefinitionKind>(source: DefinitionSource, kind: Kind): DefinitionKinds[Kind][] {
  return [...source.urls(kind)]
    .sort()
    .map((url) => source.find(kind, url))
    .filter((found) => found !== undefined);
}

function withRules<Rule>({ url, version }: { url: string; version?: string }, rules: Rule[]): DefinitionRules<Rule> {
  return { url, version, rules };
}

function shapeRules({ root, contexts = [], contextInvariants = [], imposes = [] }: Shape): ShapeRule[] {
  const rule = (kind: ShapeRule['kind'], key: string, text: string): ShapeRule => ({
    kind,
    element: root.id,
    key,
    text,
  });
  return [
    ...contexts.map(({ type, expression }) => rule('context', expression, `may be used on ${type} ${expression}`)),
    ...contextInvariants.map(({ text }) => rule('contextInvariant', text, `may be used only where ${text}`)),
    ...imposes.map((canonical) => rule('imposes', canonical, `also meets ${canonical}`)),
  ];
}
