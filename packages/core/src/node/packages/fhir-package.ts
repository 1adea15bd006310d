import type { JsonObject } from '../../model/json.js';

export interface PackageFile {
  /** Relative to the package's folder, with `/` between the parts. */
  path: string;
  bytes: Uint8Array;
}

export interface DefinitionFile {
  path: string;
  /** XML stays text, because reading it takes the shapes of a FHIR release. */
  resource: JsonObject | string;
}

/** What an archive, a folder or a single file holds. */
export interface FhirPackage {
  /** Where it was read from. */
  location: string;
  /** From package.json, or else from the ImplementationGuide. */
  id?: string | undefined;
  version?: string | undefined;
  /** From package.json, or else the version that its definitions state. */
  fhirVersion?: string | undefined;
  /** All that it states, where it is for several. */
  fhirVersions?: string[] | undefined;
  /** Versions by package id, or by `alias@npm:id`. */
  dependencies: Record<string, string>;
  /** With its ImplementationGuide, if that states global profiles. */
  definitions: DefinitionFile[];
  /** The JSON and XML files of its `example` folder, and every resource that is not a definition. */
  examples: PackageFile[];
  /** Files that could not be read, each with the reason. */
  problems: string[];
}

export interface PackageOptions {
  /** Read a folder's subfolders too. */
  recurse?: boolean | undefined;
  limits?: { packageBytes?: number | undefined } | undefined;
  /** Where relative paths and the search for node_modules start. */
  cwd?: string | undefined;
  /** The local FHIR package cache: `~/.fhir/packages` unless given. */
  cacheFolder?: string | undefined;
}
