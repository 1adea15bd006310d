import { resolve } from 'node:path';
import { DEFAULT_SETTINGS } from '../../issues/settings.js';
import { DEFINITION_TYPES } from '../../model/definitions.js';
import { isObject, objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '../../model/json.js';
import { UsageError } from '../../model/usage-error.js';
import { describeFileError, isFileError } from '../file-error.js';
import type { FhirPackage, PackageFile, PackageOptions } from './fhir-package.js';
import { EXAMPLE_FOLDER, readPackageFiles } from './files.js';
import { parseFile, problemOfXml } from './parse-file.js';

const DEFINITIONS = new Set(Object.values(DEFINITION_TYPES));
/** Guides publish these as examples too, so they count as both. */
const ALSO_EXAMPLES = new Set<unknown>(['Measure', 'Library', 'SearchParameter']);

/** Reads one `.tgz` package, folder or file, without its dependencies. Nothing in it is executed. */
export async function readPackage(path: string, options: PackageOptions = {}): Promise<FhirPackage> {
  const limit = options.limits?.packageBytes ?? DEFAULT_SETTINGS.limits.packageBytes;
  const location = resolve(options.cwd ?? '', path);
  const { files, isCollection } = await readPackageFiles(location, options.recurse ?? false, limit).catch(
    (error: unknown) => {
      throw isFileError(error) ? new UsageError(`Cannot read ${error.path}: ${describeFileError(error)}.`) : error;
    },
  );
  const contents: FhirPackage = { location, dependencies: {}, definitions: [], examples: [], problems: [] };
  for (const file of files) addFile(contents, file, options);
  contents.fhirVersion ??= statedFhirVersion(contents);
  if (!isCollection && contents.problems.length > 0) throw new UsageError(`Cannot read ${contents.problems[0]}`);
  return contents;
}

function addFile(contents: FhirPackage, file: PackageFile, { recurse }: PackageOptions): void {
  const { path } = file;
  const isExample = EXAMPLE_FOLDER.test(path) && !recurse;
  const parsed = parseFile(file.bytes);
  if ('problem' in parsed) {
    if (!isExample) contents.problems.push(`${path}: ${parsed.problem}`);
  } else if ('xml' in parsed) {
    const types = [parsed.root, ...parsed.entryTypes];
    const hasGlobals = parsed.root === 'ImplementationGuide' && /[<:]global[\s>]/.test(parsed.xml);
    const defined = isExample ? [] : types.filter((type) => DEFINITIONS.has(type) || hasGlobals);
    const problem = defined.length > 0 ? problemOfXml(parsed) : undefined;
    if (problem) contents.problems.push(`${path}: ${problem}`);
    else if (defined.length > 0) contents.definitions.push({ path, resource: parsed.xml });
    if (parsed.isFhir && defined.every((type) => ALSO_EXAMPLES.has(type))) contents.examples.push(file);
  } else if (isObject(parsed.json)) {
    const type = stringAt(parsed.json, 'resourceType');
    const definitions = definitionsIn(parsed.json).filter(
      ({ resourceType }) => !isExample || resourceType === 'Questionnaire' || ALSO_EXAMPLES.has(resourceType),
    );
    contents.definitions.push(...definitions.map((resource) => ({ path, resource })));
    if (path === 'package.json') readManifest(contents, parsed.json);
    else if (type === 'ImplementationGuide') readGuide(contents, parsed.json);
    else if (type && (isExample || definitions.every((one) => ALSO_EXAMPLES.has(one['resourceType']))))
      contents.examples.push(file);
  }
}

function definitionsIn(resource: JsonObject): JsonObject[] {
  const type = stringAt(resource, 'resourceType') ?? '';
  if (type === 'ImplementationGuide') return objectsAt(resource, 'global').length > 0 ? [resource] : [];
  if (type !== 'Bundle') return DEFINITIONS.has(type) ? [resource] : [];
  return objectsAt(resource, 'entry').flatMap((entry) => definitionsIn(objectAt(entry, 'resource') ?? {}));
}

/** https://confluence.hl7.org/display/FHIR/NPM+Package+Specification */
function readManifest(contents: FhirPackage, manifest: JsonObject): void {
  const dependencies = Object.entries(objectAt(manifest, 'dependencies') ?? {}).flatMap(([id, version]) =>
    typeof version === 'string' ? [[id, version] as const] : [],
  );
  const listed = ['fhirVersions', 'fhir-version-list'].flatMap((key) => stringsAt(manifest, key));
  const fhirVersion =
    preferredOf(listed) ?? dependencies.find(([id]) => /^hl7\.fhir\.(?:r\d+b?\.)?core$/.test(id))?.[1];
  // A folder of profiles may be a JavaScript project too, whose dependencies are no FHIR packages.
  if (fhirVersion === undefined && manifest['canonical'] === undefined) return;
  contents.id = stringAt(manifest, 'name') ?? contents.id;
  contents.version = stringAt(manifest, 'version') ?? contents.version;
  contents.fhirVersion = fhirVersion ?? contents.fhirVersion;
  if (listed.length > 1) contents.fhirVersions = listed;
  contents.dependencies = Object.fromEntries(dependencies);
}

function readGuide(contents: FhirPackage, guide: JsonObject): void {
  contents.id ??= stringAt(guide, 'packageId');
  contents.version ??= stringAt(guide, 'version');
  contents.fhirVersion ??= preferredOf(stringsAt(guide, 'fhirVersion'));
}

/** A package for several releases is read as R4 if it can be, as input is that states none. */
function preferredOf(fhirVersions: readonly string[]): string | undefined {
  return fhirVersions.find((version) => version.startsWith('4.0')) ?? fhirVersions[0];
}

/** The version that most of the definitions state. */
function statedFhirVersion({ definitions }: FhirPackage): string | undefined {
  const counts = new Map<string, number>();
  for (const { resource } of definitions) {
    const version = versionOf(resource);
    if (version) counts.set(version, (counts.get(version) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Only 1.4.0 has `baseType`. Its definitions mostly state another version, so their form counts for more. */
function versionOf(resource: JsonObject | string): string | undefined {
  if (typeof resource !== 'string') return 'baseType' in resource ? '1.4.0' : stringAt(resource, 'fhirVersion');
  if (/<(?:\w+:)?baseType\s/.test(resource)) return '1.4.0';
  return /<(?:\w+:)?fhirVersion\s+value=["']([^"']+)/.exec(resource)?.[1];
}
