import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { JsonObject } from '@fhir-realms/core';

/** The resources of one type, such as `ValueSet`, in the form of R4 or later. Each call gives new objects. */
export type Source = (type: string) => JsonObject[];

export interface Sources {
  specification: Source;
  /** HL7 Terminology (THO). */
  terminology?: Source;
  /** HL7's extensions pack. */
  extensions?: Source;
  /** The specification's value sets, expanded. */
  expansions?: Source;
}

/** A FHIR package among the dependencies of the module `from`, or else of the package in the working folder. */
export function npmPackage(packageName: string, from = resolve('package.json')): Source {
  const folder = dirname(createRequire(from).resolve(`${packageName}/package.json`));
  return (type) =>
    readdirSync(folder)
      .filter((name) => name.startsWith(`${type}-`) && name.endsWith('.json'))
      .sort()
      .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8').trimStart()) as JsonObject);
}
