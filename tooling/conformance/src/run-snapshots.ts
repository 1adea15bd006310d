// Generates the snapshots of HL7's cases for R4 and R5, and holds each that differs from HL7's own to a list with the reason.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chainSources, compileDefinitions, UsageError, withSnapshot } from '@fhir-realms/core';
import type { DefinitionSource, JsonObject } from '@fhir-realms/core';
import { elementsOf } from '@fhir-realms/core/build';
import { r4 } from '@fhir-realms/fhir-r4';
import { r5 } from '@fhir-realms/fhir-r5';
import { unpack } from './archive.js';
import { compareSnapshots } from './compare-snapshots.js';
import { differences, failOn } from './known-list.js';
import { sharedFolder } from './shared.js';
import { readDefinition, readManifest } from './snapshot-suite.js';

const LIST = 'snapshot-differences.json';

interface Known {
  /** R4's invariants that we write with the corrected expression. */
  correctedInvariants: string[];
  /** What a case needs and its manifest leaves to the order of the cases. */
  alsoRegister: Record<string, string[]>;
  /** A refusal counts as one difference. */
  differing: Record<string, { reason: string; differences: number }>;
}

/** HL7 made its outputs with the specification alone, so that the pack's extensions were unknown to it. */
const withoutExtensionsPack: DefinitionSource = {
  ...r4.definitions,
  find(kind, canonical) {
    const found = r4.definitions.find(kind, canonical);
    const pack = r4.definitions.find('shape', 'http://hl7.org/fhir/StructureDefinition/valueset-label')?.version;
    return kind === 'shape' && found?.version === pack ? undefined : found;
  },
};

/** What R5's cases are compared in. HL7's outputs come from several versions of the extensions pack. */
const R5_ASPECTS = / (?:presence|order|min|max|type|fixed\w+|pattern\w+|binding|slicing)$/;

/** For each case that differs, how. */
type Found = Map<string, Map<string, string>>;

function runR4(folder: string, known: Known): Found {
  const all = readManifest(folder);
  const cases = all.filter(({ version }) => version === r4.fhirVersion);
  const read = (name: string): JsonObject => readDefinition(folder, name, r4);
  const found: Found = new Map();
  for (const { id, needs } of cases) {
    const registered = compileDefinitions(
      [...needs, ...(known.alsoRegister[id] ?? [])].map(read),
      withoutExtensionsPack,
    );
    const ours = withSnapshot(read(`${id}-input`), chainSources([registered, withoutExtensionsPack]));
    const unequal = compareSnapshots(read(`${id}-output`), ours, known.correctedInvariants);
    if (unequal.size > 0) found.set(id, unequal);
  }
  const others = all.filter((one) => !cases.includes(one)).map(({ id, version }) => `${id} (${version})`);
  console.log(`R4: ${cases.length - found.size} of ${cases.length} equal HL7's. Not R4: ${others.join(', ')}`);
  return found;
}

/** As in HL7's harness, a case also sees the definitions of those before it. */
function runR5(folder: string, known: Known): Found {
  const cases = readManifest(folder);
  const read = (name: string): JsonObject => readDefinition(folder, name, r5);
  const loaded: JsonObject[] = [];
  const found: Found = new Map();
  for (const { id, needs, mustFail, isSorted } of cases) {
    loaded.push(...[...needs, ...(known.alsoRegister[id] ?? [])].map(read).map(withoutOlderSnapshot));
    const input = read(`${id}-input`);
    const own = compileDefinitions(loaded, r5.definitions, { lenient: true });
    const context = chainSources([own, r5.definitions]);
    const ours = snapshotOrRefusal(isSorted ? sorted(input, context) : input, context);
    if (mustFail) {
      if (typeof ours !== 'string') found.set(id, new Map([['accepted', 'it must fail']]));
      continue;
    }
    loaded.push(input);
    const unequal: [string, string][] =
      typeof ours === 'string'
        ? [['refused', ours]]
        : [...compareSnapshots(read(`${id}-expected`), ours, [])].filter(([where]) => R5_ASPECTS.test(where));
    if (unequal.length > 0) found.set(id, new Map(unequal));
  }
  const [equal, failed] = [false, true].map((mustFail) => {
    const group = cases.filter((one) => one.mustFail === mustFail);
    return `${group.filter(({ id }) => !found.has(id)).length} of ${group.length}`;
  });
  console.log(`R5: ${equal} equal HL7's, and ${failed} that must fail do.`);
  return found;
}

/** HL7's outputs were made on a base that was generated anew for R5. */
function withoutOlderSnapshot(json: JsonObject): JsonObject {
  return json['differential'] && String(json['fhirVersion']) < '5' ? { ...json, snapshot: undefined } : json;
}

/** Puts a differential in the order of its compiled elements, where its ids are theirs. */
function sorted(json: JsonObject, context: DefinitionSource): JsonObject {
  const shape = compileDefinitions([json], context, { lenient: true }).find('shape', String(json['url']));
  const ids: unknown[] = shape ? elementsOf(shape.root).map(({ id }) => id) : [];
  const { element } = json['differential'] as { element: JsonObject[] };
  if (!element.every(({ id }) => ids.includes(id))) return json;
  return {
    ...json,
    differential: { element: element.toSorted((one, other) => ids.indexOf(one['id']) - ids.indexOf(other['id'])) },
  };
}

function snapshotOrRefusal(definition: JsonObject, context: DefinitionSource): JsonObject | string {
  try {
    return withSnapshot(definition, context);
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

const suites = sharedFolder('suites');
if (suites) {
  const root = unpack(join(suites, 'snapshot-generation.tar.gz'));
  const known = JSON.parse(readFileSync(LIST, 'utf8')) as Known;
  const found = [
    ...runR4(join(root, 'rX', 'snapshot-generation'), known),
    ...runR5(join(root, 'r5', 'snapshot-generation'), known),
  ];
  for (const [id, unequal] of found.filter(([id, { size }]) => known.differing[id]?.differences !== size)) {
    for (const [where, detail] of unequal) console.log(`${id}: ${where}: ${detail.slice(0, 300)}`);
  }
  const listed = new Map(Object.entries(known.differing).map(([id, one]) => [id, one.differences]));
  failOn(differences(new Map(found.map(([id, { size }]) => [id, size])), listed), LIST);
}
