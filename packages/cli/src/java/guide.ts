import { existsSync } from 'node:fs';
import { UsageError } from '@fhir-realms/core';
import { InstalledRealms } from '../setup/realms/installed.js';
import { releaseOf } from '../setup/realms/bases.js';
import type { Context, Given } from './flag.js';

/** `id#version`, a realm's `name@version`, or the older `id-version`. */
const VERSIONED = /^(.[^#@]*?)(?:[#@](.+)|-(\d+\.\d[\w.-]*))?$/;
const CORE_PACKAGE = /^hl7\.fhir\.(?:(r\d+b?)\.)?core$/;

/** A file or a folder comes first, as it does in HL7's validator; then a realm; then a package. */
export function translateGuide({ name, value }: Given, context: Context): string[] {
  if (/\.(?:zip|pack)$/i.test(value)) return passOverZip(name, value, context);
  if (existsSync(value) || /:\/\/|\.(?:tgz|gz|json|xml)$/i.test(value)) return [`--ig=${value}`];

  const [, id = value, marked, dashed] = VERSIONED.exec(value) ?? [];
  const version = marked ?? dashed;
  const core = CORE_PACKAGE.exec(id);
  if (core) return releaseFlag(value, version ?? core[1], context);
  const [realm] = new InstalledRealms().filter(({ manifest, packageName }) =>
    [manifest.name, packageName].includes(id),
  );
  if (realm || id.startsWith('@fhir-realms/')) return [`--realm=${version ? `${id}@${version}` : id}`];
  return [`--ig=${version ? `${id}#${version}` : id}`];
}

/** The core package says which FHIR version to use. */
function releaseFlag(value: string, version: string | undefined, { valuesOf }: Context): string[] {
  if (version === undefined) return [];
  const release = releaseOf(version);
  const [stated] = valuesOf('-version');
  if (stated !== undefined && releaseOf(stated) !== release) {
    throw new UsageError(`${value} is FHIR ${release}, but -version is ${stated}. Leave one of them out.`);
  }
  return [`--fhir-version=${release}`];
}

/** Older releases of HL7's validator were given the specification itself as a zip file. */
function passOverZip(name: string, value: string, { note }: Context): string[] {
  if (name.toLowerCase() !== '-defn') {
    throw new UsageError(`${value} is a zip archive. Unpack it and give the folder, or give the guide's package.tgz.`);
  }
  note(`${name} ${value} has no effect: the definitions of FHIR itself are built in.`);
  return [];
}
