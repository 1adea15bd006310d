import { checkDocument } from '../check/check-document.js';
import { writeSnapshot } from '../compile/write-snapshot.js';
import { baseUrlOf, isLegacy } from '../definitions/legacy.js';
import { ruleOf, severityOf } from '../issues/describe.js';
import { finding, type Finding } from '../issues/finding.js';
import type { MessageKey } from '../issues/languages/en.js';
import { applyOptions, DEFAULT_SETTINGS } from '../issues/settings.js';
import { toResult } from '../issues/to-result.js';
import { CORE_STRUCTURES } from '../model/canonical.js';
import { DATA_FORMAT, type DefinitionSource } from '../model/definitions.js';
import { findElement } from '../model/find-element.js';
import { objectsAt, stringAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { UsageError } from '../model/usage-error.js';
import { Registry } from '../plan/registry.js';
import type { Input } from '../read/document.js';
import { readDocument } from '../read/index.js';
import { rules } from '../rules/index.js';
import { rewrite, type Conversion, type WriteOptions } from '../write/convert.js';
import { createEngines, type Sources } from './engines.js';

const SETTINGS = applyOptions(DEFAULT_SETTINGS, { allowExampleUrls: true, limits: { issues: Infinity } });

/** An element of the differential and its rules, but not the extensions and values that it merely carries. */
const RULE_OF_ELEMENT =
  /^StructureDefinition\.differential\.element\[\d+\](?!.*\.(?:extension|fixed|pattern|example|code\[))/;

/** Errors that leave no doubt about what the snapshot holds. HL7's generator writes one too. */
const HARMLESS: ReadonlySet<MessageKey> = new Set([
  'definition-base/itself',
  'definition-base/kind',
  'definition-base/logical-type',
  'definition-base/same-type',
  'definition-invariant/source',
  'definition-profile/modifier',
  'definition-profile/not-modifier',
  'definition-property',
] as const);
const HARMLESS_RULES = ['definition-extension', 'definition-obligation', 'invariant:eld-17', 'invariant:eld-23'];

/**
 * Writes a StructureDefinition with a snapshot made from its differential. For an illegal profile there is no text,
 * and `issues` says why. Throws a `UsageError` if the differential cannot be applied at all.
 */
export function addSnapshot(input: Input, { to, ...sources }: Sources & Pick<WriteOptions, 'to'>): Conversion {
  const [{ registry }] = createEngines(sources, DEFAULT_SETTINGS.limits);
  const { text, issues } = rewrite(input, { base: registry.base, to }, ({ content = {} }) => {
    const snapshot = snapshotOf(content, registry);
    const findings = illegalParts(content, registry);
    // The differential stays the object that was read, which keeps its decimals as written, and stays last.
    const { differential } = content;
    delete content['differential'];
    Object.assign(content, { snapshot }, differential && { differential });
    return findings;
  });
  return issues.some(({ severity }) => severity === 'error') ? { issues } : { text, issues };
}

/**
 * A copy of a StructureDefinition with a snapshot made from its differential. `context` holds the FHIR release, its
 * base and the profiles that it uses. Throws a `UsageError` if it is broken or illegal.
 */
export function withSnapshot(definition: JsonObject, context: DefinitionSource): JsonObject {
  const fhirVersion = context.find('shape', `${CORE_STRUCTURES}Resource`)?.version ?? '';
  const registry = new Registry({ format: DATA_FORMAT, packageName: '', fhirVersion, definitions: context });
  const snapshot = snapshotOf(definition, registry);
  const { issues, valid } = toResult(illegalParts(definition, registry), [], { locate: () => [] }, SETTINGS);
  if (!valid) {
    const errors = issues
      .filter(({ severity }) => severity === 'error')
      .map(({ path, message }) => `${path}: ${message}`);
    throw new UsageError(`The StructureDefinition ${String(definition['url'])} is illegal.\n${errors.join('\n')}`);
  }
  const { differential, ...rest } = definition;
  return { ...structuredClone(rest), snapshot, ...(differential && { differential: structuredClone(differential) }) };
}

function snapshotOf(definition: JsonObject, registry: Registry): JsonObject {
  const { resourceType = 'no resource' } = definition;
  if (resourceType !== 'StructureDefinition') {
    throw new UsageError(`Only a StructureDefinition has a snapshot, and this is ${String(resourceType)}.`);
  }
  const base = baseUrlOf(definition) ?? '';
  const fault = registry.shape(base) ? undefined : registry.faultOf(base);
  if (fault) throw new UsageError(`The base ${base} is broken: ${fault.cause}.`);
  return writeSnapshot(definition, (canonical) => registry.shape(canonical));
}

/**
 * The errors that validating finds in what the snapshot is made from, and the profiles that it had to do without.
 * A missing name or a wrong narrative does not make the snapshot wrong.
 */
function illegalParts(definition: JsonObject, registry: Registry): Finding[] {
  if (isLegacy(definition) || !registry.resourcePlan('StructureDefinition')) return [];
  const unwritten = Object.fromEntries(Object.entries(definition).filter(([key]) => key !== 'snapshot'));
  const document = readDocument(unwritten, registry, SETTINGS.limits);
  const { findings } = checkDocument(document, registry, rules, SETTINGS, { profiles: [], defaultsFrom: [] });
  const base = registry.shape(baseUrlOf(definition) ?? '');
  const relevant = findings.filter((found) => {
    if (found.message === 'not-checked-definition/profile') return true;
    const isError = severityOf(found.message, SETTINGS) === 'error';
    const rule = ruleOf(found);
    // Ids may be left out, but not repeated.
    if (rule === 'invariant:sdf-17') return objectsAt(definition['differential'], 'element').every(({ id }) => id);
    // The root of a differential has no type.
    if (rule === 'invariant:sdf-15a') return isError;
    return isError && (rule.startsWith('definition-') || RULE_OF_ELEMENT.test(found.at.path));
  });
  return relevant.map((found) =>
    isHarmless(found) || isLeftToBase(found, definition, base)
      ? finding('snapshot-despite-error', found.at, { fault: found })
      : found,
  );
}

function isHarmless(found: Finding): boolean {
  return HARMLESS.has(found.message) || HARMLESS_RULES.includes(ruleOf(found));
}

/** A slicing's `rules` and a binding's `strength` are required, but the snapshot can have them from the base. */
function isLeftToBase({ at, params }: Finding, definition: JsonObject, base: Shape | undefined): boolean {
  const part = (['slicing', 'binding'] as const).find((name) => at.path.endsWith(`].${name}`));
  if (!part || !/^ElementDefinition\.(?:slicing\.rules|binding\.strength)$/.test(String(params['element'])))
    return false;
  const element = objectsAt(definition['differential'], 'element')[Number(at.location[2])];
  const id = stringAt(element, 'id') ?? stringAt(element, 'path') ?? '';
  return base !== undefined && findElement(base.root, id)?.[part] !== undefined;
}
