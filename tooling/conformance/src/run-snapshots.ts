// Generates the snapshots of HL7's cases for R4, and holds each that differs from HL7's own to a list with the reason.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chainSources, compileDefinitions, convert, withSnapshot } from '@fhir-realms/core';
import type { DefinitionSource, JsonObject } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { unpack } from './archive.js';
import { compareSnapshots } from './compare-snapshots.js';
import { differences, failOn } from './known-list.js';
import { sharedFolder } from './shared.js';

const LIST = 'snapshot-differences.json';

interface Known {
  /** R4's invariants that we write with the corrected expression. */
  correctedInvariants: string[];
  /** What a case needs and its manifest leaves to the order of the cases. */
  alsoRegister: Record<string, string[]>;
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

function casesIn(folder: string): Record<string, string | undefined>[] {
  const manifest = readFileSync(join(folder, 'manifest.xml'), 'utf8').replace(/<!--[^]*?-->/g, '');
  return [...manifest.matchAll(/<test [^>]*>/g)].map(([tag]) =>
    Object.fromEntries([...tag.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name = '', value]) => [name, value])),
  );
}

function read(folder: string, name: string): JsonObject {
  const path = [`${name}.json`, `${name}.xml`].map((file) => join(folder, file)).find(existsSync);
  const { text } = convert(readFileSync(path ?? name), { base: r4, to: 'json' });
  if (text === undefined) throw new Error(`${name} is not R4`);
  return JSON.parse(text) as JsonObject;
}

function check(folder: string, known: Known): void {
  const all = casesIn(folder);
  const cases = all.filter(({ version }) => version === r4.fhirVersion);
  const found = new Map<string, number>();
  for (const { id = '', register } of cases) {
    const names = [...(register?.split(',') ?? []), ...(known.alsoRegister[id] ?? [])];
    const registered = compileDefinitions(
      names.map((name) => read(folder, name)),
      withoutExtensionsPack,
    );
    const ours = withSnapshot(read(folder, `${id}-input`), chainSources([registered, withoutExtensionsPack]));
    const unequal = compareSnapshots(read(folder, `${id}-output`), ours, known.correctedInvariants);
    if (unequal.size > 0) found.set(id, unequal.size);
    for (const [where, detail] of unequal) console.log(`${id}: ${where}: ${detail.slice(0, 300)}`);
  }
  const others = all.filter((one) => !cases.includes(one)).map(({ id, version }) => `${id} (${version})`);
  console.log(`Snapshots: ${cases.length - found.size} of ${cases.length} equal HL7's. Not R4: ${others.join(', ')}`);
  const listed = new Map(Object.entries(known.differing).map(([id, one]) => [id, one.differences]));
  failOn(cases.length === 0 ? ['The manifest has no case for R4.'] : differences(found, listed), LIST);
}

const suites = sharedFolder('suites');
if (suites) {
  const folder = join(unpack(join(suites, 'snapshot-generation.tar.gz')), 'rX', 'snapshot-generation');
  check(folder, JSON.parse(readFileSync(LIST, 'utf8')) as Known);
}
