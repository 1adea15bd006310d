import { ruleIdOf } from '../issues/describe.js';
import { finding, type Finding } from '../issues/finding.js';
import { DEFAULT_SETTINGS } from '../issues/settings.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import type { FhirBase } from '../model/definitions.js';
import { stringAt } from '../model/json.js';
import { childrenOf, outlineAt, type FindOutline, type Outline } from '../model/outline.js';
import { RELEASES, shortVersion, type Release } from '../model/releases.js';
import { Registry } from '../plan/registry.js';
import { readBareTree, type BareElement } from '../read/bare-tree.js';
import type { Document, Input } from '../read/document.js';
import { declaredProfiles, readDocument } from '../read/index.js';

/** The rules that a resource breaks when it is read as a release that it was not written for. */
const MISFITS = new Set([
  'unknown-property',
  'resource-type',
  'array-expected',
  'single-expected',
  'object-expected',
  'primitive-expected',
  'xml-attribute',
]);

export function isMisfit({ message }: Finding): boolean {
  return MISFITS.has(ruleIdOf(message));
}

/**
 * The releases, newest first, that have a place for everything in a resource that `base` has not. They need not be
 * installed. Of several, those that miss the fewest required elements.
 */
export function releasesThatFit(input: Input, base: FhirBase): Release[] {
  return fitting(input, readDocument(input, new Registry(base), DEFAULT_SETTINGS.limits), base);
}

/** Names the release that a resource belongs to, where it has failed for belonging to another. */
export function otherReleaseHint(
  input: Input,
  document: Document,
  findings: readonly Finding[],
  registry: Registry,
): Finding | undefined {
  const { base } = registry;
  const others = findings.some(isMisfit) ? fitting(input, document, base) : [];
  // One that claims a guide's profile of this release has told its release, and has only made a slip.
  const isOfGuide = (profile: string): boolean => !profile.startsWith(CORE_STRUCTURES) && !!registry.shape(profile);
  if (!others[0] || declaredProfiles(input).some(isOfGuide)) return undefined;
  const place = { path: stringAt(document.value, 'resourceType') ?? 'Resource', location: [] };
  return finding('fhir-version/other', place, {
    version: base.fhirVersion,
    other: others.map(({ fhirVersion }) => fhirVersion).join(' | '),
    expected: `--fhir-version ${others[0].fhirVersion}, ${others[0].packageName}`,
  });
}

function fitting(input: Input, { value, format }: Document, { definitions, fhirVersion }: FhirBase): Release[] {
  const { findOutline } = definitions;
  const root = value === undefined ? undefined : readBareTree(input, value, format);
  if (!root || !findOutline) return [];
  const gapsIn = (version: string): number => new Fit(findOutline, shortVersion(version)).ofResource(root);
  const others = RELEASES.filter((release) => release.fhirVersion !== fhirVersion).reverse();
  const gaps = others.map((release) => gapsIn(release.fhirVersion));
  const fewest = Math.min(...gaps);
  if (fewest === Infinity || gapsIn(fhirVersion) < Infinity) return [];
  return others.filter((_, index) => gaps[index] === fewest);
}

/** Counts the required elements that are missing. Anything that has no place makes that infinite. */
class Fit {
  constructor(
    private readonly find: FindOutline,
    private readonly release: string,
  ) {}

  ofResource(resource: BareElement | undefined): number {
    const type = resource && this.find(this.release, resource.name);
    return resource && type?.kind === 'resource' ? this.ofChildren(resource, type) : Infinity;
  }

  private ofChildren(holder: BareElement, outline: Outline): number {
    const places = childrenOf(this.find, this.release, outline);
    const filled = new Set<Outline>();
    let gaps = 0;
    for (const child of holder.children()) {
      const place = places.find((one) => one.name === child.name || choiceOf(one, child.name));
      if (!place) return Infinity;
      const fitsCount =
        child.isInList === undefined ? place.repeats || !filled.has(place) : child.isInList === place.repeats;
      gaps += fitsCount ? this.ofElement(child, place) : Infinity;
      if (gaps === Infinity) return gaps;
      filled.add(place);
    }
    return gaps + places.filter((place) => place.isRequired && !filled.has(place)).length;
  }

  private ofElement(element: BareElement, place: Outline): number {
    const own = (place.sharedPath && outlineAt(this.find, this.release, place.sharedPath)) || place;
    const code = choiceOf(own, element.name) ?? own.types[0]?.code ?? '';
    const type = own.children.length > 0 ? own : this.find(this.release, code);
    if (!type || code === 'xhtml') return 0;
    if (type.kind === 'primitive' ? element.isPrimitive === false : element.isPrimitive) return Infinity;
    const isResource = type.kind === 'abstract' || type.kind === 'resource';
    return isResource ? this.ofResource(element.children()[0]) : this.ofChildren(element, type);
  }
}

/** The type that a name such as `valueString` picks of a choice. */
function choiceOf({ name, types }: Outline, key: string): string | undefined {
  const stem = name.slice(0, -'[x]'.length);
  if (!name.endsWith('[x]') || !key.startsWith(stem)) return undefined;
  return types.find(({ code }) => key === stem + code.charAt(0).toUpperCase() + code.slice(1))?.code;
}
