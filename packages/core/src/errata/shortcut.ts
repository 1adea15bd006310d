import { rootNode, type Checked } from '../check/check-document.js';
import { CollectingRun } from '../check/collecting-run.js';
import type { Finding } from '../issues/finding.js';
import type { Settings } from '../issues/settings.js';
import type { Erratum } from '../model/erratum.js';
import { isObject } from '../model/json.js';
import type { ElementShape, Shape } from '../model/shape.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from '../read/document.js';
import { rules } from '../rules/index.js';
import { invariantCheck } from '../rules/invariant/invariants.js';
import { waiving } from './claims.js';
import type { ErrataIndex } from './errata-index.js';

/** The findings of the intended reading, worked out from those of the published one. */
export type Shortcut = (published: readonly Finding[], document: Document, settings: Settings) => Finding[] | undefined;

/** The profile, if the input is one resource that met just one, and no finding can have followed from another. */
export function loneProfile({ shapes, triedShapes }: Checked, { value }: Document): Shape | undefined {
  if (shapes.size !== 2 || triedShapes.size > 0 || !isObject(value) || value['contained'] !== undefined)
    return undefined;
  const profile = [...shapes].find((shape) => shape.isProfile);
  return profile?.type === 'Bundle' || profile?.type === 'Parameters' ? undefined : profile;
}

/**
 * Saves the second walk over a lone resource. That is exact where a profile's errata only waive rules and replace
 * invariants with ones on the resource itself, because nothing else in the walk depends on either.
 */
export function shortcutFor(intended: Shape, registry: Registry, index: ErrataIndex): Shortcut | undefined {
  const errata = index.of(intended);
  const keys = new Set(errata.flatMap(({ invariants }) => invariants));
  if (errata.some(changesStructure) || statesBelow(intended.root, keys)) return undefined;
  const replacements = (intended.root.invariants ?? []).filter(({ key }) => keys.has(key));
  const checks = replacements.map((invariant) => invariantCheck({ invariant, shape: intended, isOnHolder: false }));
  const hasWaivers = errata.some(({ waives }) => waives.length > 0);
  const isReplaced = ({ message, qualifier, shape }: Finding): boolean =>
    qualifier !== undefined && keys.has(qualifier) && message.includes('invariant') && shape?.url === intended.url;

  return (published, document, settings) => {
    const run = new CollectingRun(registry, rules, settings, document);
    const root = rootNode(document.value ?? null, registry);
    for (const check of checks) check(root, run);
    // `conformsTo` has tried a profile, in the wrong reading.
    if (run.triedShapes.size > 0) return undefined;
    const kept = published.filter((found) => !isReplaced(found) && !(hasWaivers && waiving(found, index).length > 0));
    return [...kept, ...run.findings];
  };
}

function changesStructure({ elements }: Erratum): boolean {
  return elements.length > 0;
}

function statesBelow({ children = [], slices = [] }: ElementShape, keys: ReadonlySet<string>): boolean {
  return [...children, ...slices].some(
    (element) => element.invariants?.some(({ key }) => keys.has(key)) || statesBelow(element, keys),
  );
}
