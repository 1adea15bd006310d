import type { DefinitionSource } from '@fhir-realms/core';
import { covers, elementsOf } from '@fhir-realms/core/build';
import { listChanges, type Change, type Readings } from './changes.js';
import type { ErratumFile } from './read.js';

/** An erratum, with the URLs of its profiles. */
export type Placed = ErratumFile & { profiles: string[] };

/**
 * A line for each difference between the readings that no erratum declares, and for each declaration that is idle. The
 * engine goes by the declarations to say which erratum an issue belongs to, and when one walk is enough.
 */
export function faultsInDeclarations(errata: readonly Placed[], readings: Readings): string[] {
  const changes = listChanges(readings);
  const declares = (erratum: Placed, change: Change): boolean => {
    if (change.kind === 'definition') return erratum.definitions.includes(change.url);
    if (!erratum.profiles.some((profile) => derivesFrom(change.url, profile, readings.intended))) return false;
    return change.kind === 'invariant' ? erratum.invariants.includes(change.key) : covers(erratum, change.element);
  };
  const undeclared = changes.filter((change) => !errata.some((erratum) => declares(erratum, change)));
  return [
    ...new Set(undeclared.map(describeUndeclared)),
    ...errata.flatMap((erratum) => {
      const own = changes.filter((change) => declares(erratum, change));
      return faultsIn(erratum, own, readings).map((fault) => `${erratum.file}: ${fault}`);
    }),
  ];
}

function describeUndeclared(change: Change): string {
  const start = `errata: the intended reading changes ${change.url}`;
  if (change.kind === 'definition') return `${start}, which no erratum lists under "definitions".`;
  if (change.kind === 'invariant') return `${start} in ${change.key}, which no erratum of it lists under "invariants".`;
  return `${start} at ${change.element}, which no erratum of it lists under "elements".`;
}

function faultsIn(erratum: Placed, own: readonly Change[], { published, intended }: Readings): string[] {
  const { profiles, invariants, elements, definitions, waives } = erratum;
  const elementsIn = (source: DefinitionSource): ReturnType<typeof elementsOf> =>
    profiles.flatMap((url) => source.find('shape', url) ?? []).flatMap(({ root }) => elementsOf(root));
  const ids = [published, intended].flatMap(elementsIn).map(({ id }) => id);
  const primitives = elementsIn(intended).filter(({ types = [] }) => types.some(({ code }) => /^[a-z]/.test(code)));
  const isAdded = (url: string): boolean =>
    (['shape', 'valueSet', 'codeSystem'] as const).every((kind) => !published.find(kind, url));
  return [
    ...(own.length + waives.length === 0 ? ['it changes no rule and waives none.'] : []),
    ...(definitions.length > 0 && elements.length === 0
      ? ['list under "elements" where its definitions are used.']
      : []),
    ...definitions.filter(isAdded).map((url) => `${url} is not published, and an erratum cannot add a definition.`),
    ...invariants
      .filter((key) => !own.some((change) => change.kind === 'invariant' && change.key === key))
      .map((key) => `the invariant ${key} is the same in both readings.`),
    ...elements.filter((id) => !ids.includes(id)).map((id) => `its profile has no element ${id}.`),
    ...waives
      .filter(({ element }) => !primitives.some(({ id }) => id.replace(/:[^.]+/g, '') === element))
      .map(
        ({ element }) =>
          `a waiver needs the path, without slices, of a primitive that its profile states; ${element} is none.`,
      ),
  ];
}

function derivesFrom(url: string, ancestor: string, source: DefinitionSource): boolean {
  const shape = source.find('shape', url);
  return shape?.url === ancestor || (shape?.base !== undefined && derivesFrom(shape.base, ancestor, source));
}
