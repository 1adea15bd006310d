import type { JsonObject } from '@fhir-realms/core';
import { InMemoryVirtualPackage } from 'fhir-package-loader';
import sushi, { type fhirdefs, type sushiImport } from 'fsh-sushi';
import { applyInsertRules } from 'fsh-sushi/dist/fhirtypes/common.js';
import type { SourceDefinition } from '../sources/definition.js';
import type { Item } from '../sources/item.js';
import { RealmError } from '../realm-error.js';
import { amendRules } from './amend.js';
import { hl7Package } from './hl7-package.js';
import type { InstalledPackage } from './installed.js';
import type { FshJob } from './job.js';
import { reopen, takeOpenExtensions } from './open-extensions.js';
import { PackageIndex } from './package-index.js';

const NOTHING = 'realm-kit-nothing';

const hl7Definitions = new Map<string, fhirdefs.FHIRDefinitions>();

/** Compiles FSH to differentials, offline. SUSHI's log is global, so jobs must run one after another. */
export async function runSushi(job: FshJob, packages: readonly InstalledPackage[]): Promise<SourceDefinition[]> {
  for (const transport of sushi.utils.logger.transports) transport.silent = true;
  const tank = reported(job, () => fillTank(job));
  const open = takeOpenExtensions(tank.getAllExtensions());
  const definitions = await definitionsFor(job, packages);
  const exported = reported(job, () => sushi.sushiExport.exportFHIR(tank, definitions));

  const { profiles, extensions, valueSets, codeSystems, instances, fshMap } = exported;
  extensions.filter(({ name }) => name !== undefined && open.has(name)).forEach(reopen);
  return [...profiles, ...extensions, ...valueSets, ...codeSystems, ...instances].map((artifact) => {
    const resource = JSON.parse(JSON.stringify(artifact.toJSON(false))) as JsonObject;
    const source = fshMap.get(artifact.getFileName());
    return { resource, file: source ? `${source.file}:${source.location?.startLine ?? 1}` : 'FSH' };
  });
}

/** Runs a step of SUSHI, shows its warnings and throws its errors. */
function reported<Result>({ version }: FshJob, step: () => Result): Result {
  const log = sushi.utils.errorsAndWarnings;
  log.reset();
  log.shouldTrack = true;
  const result = step();
  const described = ({ input, location, message }: (typeof log.errors)[number]): string =>
    `${input ?? 'FSH'}${location ? `:${location.startLine}` : ''}: ${message}`;
  for (const warning of new Set(log.warnings.map(described))) console.warn(`warning: ${warning}`);
  if (log.errors.length === 0) return result;
  throw new RealmError([`The FSH of ${version} does not compile:`, ...new Set(log.errors.map(described))].join('\n'));
}

async function loadHl7Definitions(packages: readonly InstalledPackage[]): Promise<fhirdefs.FHIRDefinitions> {
  const definitions = await sushi.fhirdefs.createFHIRDefinitions({ packageDB: new PackageIndex() });
  for (const one of packages) await definitions.loadVirtualPackage(await hl7Package(one));
  return definitions;
}

/** A job with JSON gets definitions of its own, so that no later job sees that JSON. */
async function definitionsFor(
  { json, fhirVersion }: FshJob,
  packages: readonly InstalledPackage[],
): Promise<fhirdefs.FHIRDefinitions> {
  if (json.length === 0) {
    const shared = hl7Definitions.get(fhirVersion) ?? (await loadHl7Definitions(packages));
    hl7Definitions.set(fhirVersion, shared);
    return shared;
  }
  const definitions = await loadHl7Definitions(packages);
  const resources = new Map(json.map((resource, index) => [`resource-${index}`, structuredClone(resource)]));
  await definitions.loadVirtualPackage(new InMemoryVirtualPackage({ name: 'realm', version: '0.0.0' }, resources));
  return definitions;
}

function fillTank({ items, removed, fhirVersion, canonical, version }: FshJob): sushiImport.FSHTank {
  const amendmentName = ({ name }: Item, index: number): string => `${name}--amendment-${index}`;
  // Blank lines keep SUSHI's line numbers true to the file.
  const raw = ({ file, line }: Item, text: string): sushiImport.RawFSH =>
    new sushi.sushiImport.RawFSH('\n'.repeat(line - 1) + text + '\n', file);
  const rawItems = items.flatMap((item) => [
    raw(item, withoutInserts(item.text, removed)),
    ...item.amendments.map((amendment, index) => {
      // FSH's grammar requires some metadata of a profile.
      const renamed = amendment.text.replace(/:\s*\S+/, () => `: ${amendmentName(item, index)} Title: "Amendment"`);
      return raw(amendment, withoutInserts(renamed, removed));
    }),
  ]);
  const tank = sushi.utils.fillTank(rawItems, { canonical, version, FSHOnly: true, fhirVersion: [fhirVersion] });
  // FSH has no way to write an empty rule set.
  tank.docs[0]?.ruleSets.set(NOTHING, new sushi.fshtypes.RuleSet(NOTHING));

  const structures = new Map(tank.getAllStructureDefinitions().map((structure) => [structure.name, structure]));
  for (const structure of structures.values()) applyInsertRules(structure, tank);
  for (const item of items) {
    const structure = structures.get(item.name);
    if (!structure || (item.kind !== 'Profile' && item.kind !== 'Extension')) continue;
    const names = item.amendments.map((_, index) => amendmentName(item, index));
    structure.rules = names
      .reduce((rules, name) => amendRules(rules, structures.get(name)?.rules ?? []), structure.rules)
      .filter((rule) => !('invariant' in rule && removed.includes(rule.invariant)));
    for (const { profiles, extensions } of tank.docs) {
      for (const name of names) (item.kind === 'Profile' ? profiles : extensions).delete(name);
    }
  }
  tank.checkDuplicateNameEntities();
  return tank;
}

/** An insert of a removed rule set becomes one of nothing; its path stays, as the context of the rules below it. */
function withoutInserts(text: string, removed: readonly string[]): string {
  return text.replace(
    /^([ \t]*\*[ \t]+(?:\S+[ \t]+)?)insert[ \t]+([^\s(]+).*/gm,
    (line, start: string, name: string) => (removed.includes(name) ? `${start}insert ${NOTHING}` : line),
  );
}
