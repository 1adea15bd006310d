import type { Run } from '../../check/run.js';
import { phrase } from '../../issues/finding.js';
import { clip } from '../../issues/show.js';
import { suggest } from '../../issues/suggest.js';
import { parseCrossVersionUrl } from '../../model/canonical.js';
import { outlineAt } from '../../model/outline.js';
import { findRelease, RELEASES, shortVersion } from '../../model/releases.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';

const KNOWN = RELEASES.map(({ fhirVersion }) => shortVersion(fhirVersion));

/** HL7's validator knows which elements are modifiers only in these releases. */
const WITH_MODIFIERS = ['1.0', '3.0', '5.0'];

/** Says why a URL that has no definition names no element of another release. False where that cannot be told. */
export function reportNoSuchElement(url: string, node: Node, run: Run): boolean {
  const named = parseCrossVersionUrl(url);
  const { findOutline } = run.registry.base.definitions;
  // A release may be newer than our table.
  if (!named || !findOutline || KNOWN.every((known) => known < named.release)) return false;
  const { release, path } = named;
  const version = findRelease(release)?.fhirVersion;
  if (!version) {
    run.report('extension-element/release', node, { version: release, allowed: KNOWN.join(', ') });
    return true;
  }
  const dot = path.lastIndexOf('.');
  const siblings = outlineAt(findOutline, release, path.slice(0, dot))?.children ?? [];
  const near = suggest(
    path.slice(dot + 1),
    siblings.map(({ name }) => name.replace('[x]', '')),
  );
  const hint = near ? phrase('phrase/did-you-mean', { expected: near }) : phrase('phrase/nothing', {});
  run.report('extension-element', node, { name: clip(path), version, hint });
  return true;
}

/** For another release's modifier element among plain extensions. False for any other extension. */
export function reportPlainModifier(definition: Shape, node: Node, run: Run): boolean {
  const named = parseCrossVersionUrl(definition.url);
  if (!named) return false;
  // A datatype has no modifierExtension to move it to.
  if (node.parent?.plan.property('modifierExtension')) {
    const key = WITH_MODIFIERS.includes(named.release) ? 'extension-modifier' : 'extension-modifier/other-release';
    run.report(key, node, { profile: definition.url }, definition);
  }
  return true;
}
