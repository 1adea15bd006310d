import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, type FhirBase, type JsonObject } from '@fhir-realms/core';

/** A case of HL7's snapshot tests, as its manifest has it. */
export interface SnapshotCase {
  id: string;
  version: string | undefined;
  mustFail: boolean;
  /** HL7's harness sorts its differential first. */
  isSorted: boolean;
  /** The files of the definitions that it needs. */
  needs: string[];
}

export function readManifest(folder: string): SnapshotCase[] {
  const manifest = readFileSync(join(folder, 'manifest.xml'), 'utf8').replace(/<!--[^]*?-->/g, '');
  return [...manifest.matchAll(/<test [^>]*>/g)].flatMap(([tag]) => {
    const attribute = (name: string): string | undefined => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
    // It tests the sorting alone.
    if (attribute('sort') && !attribute('gen')) return [];
    return {
      id: attribute('id') ?? '',
      version: attribute('version'),
      mustFail: attribute('fail') === 'true',
      isSorted: attribute('sort') === 'true',
      needs: ['include', 'register'].flatMap((name) => attribute(name)?.split(',') ?? []),
    };
  });
}

/** Some of the cases have these elements of other releases, which HL7's parser passes over. */
const NOT_IN_R5 = ['xpath', 'valueSetReference', 'valueSetUri', 'minLength'];

export function readDefinition(folder: string, name: string, base: FhirBase): JsonObject {
  const path = ['.json', '.xml', '-input.json', '-input.xml'].map((end) => join(folder, name + end)).find(existsSync);
  const content = readFileSync(path ?? name, 'utf8').trimStart();
  const foreign = base.fhirVersion === '5.0.0' ? NOT_IN_R5 : [];
  const parse = (json: string): JsonObject =>
    JSON.parse(json, (key, value: unknown) => (foreign.includes(key) ? undefined : value)) as JsonObject;
  if (path?.endsWith('.json')) return parse(content);
  const xml = foreign.reduce((all, tag) => all.replace(new RegExp(`<${tag}\\s[^>]*/>`, 'g'), ''), content);
  const { text, issues } = convert(xml, { base, to: 'json' });
  if (text === undefined) throw new Error(`${name} cannot be read: ${issues[0]?.message}`);
  return parse(text);
}
