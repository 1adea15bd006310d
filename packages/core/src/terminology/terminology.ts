import { parseCanonical } from '../model/canonical.js';
import { chainSources } from '../model/definitions.js';
import { memoize } from '../model/memoize.js';
import type { CodeSystemData, ValueSetData } from '../model/terminology.js';
import type { Registry } from '../plan/registry.js';
import { some, type Answer } from './answer.js';
import { builtInCodeSystem } from './built-in/index.js';
import { isOfVersion, ListedCodeSystem, unknownCodeSystem, type CodeSystem } from './code-system.js';
import { implicitValueSet } from './implicit-value-set.js';
import { ValueSet } from './value-set.js';
import { coversVersion } from './version.js';

/** The value sets and code systems of one registry: `registry.service(Terminology)`. */
export class Terminology {
  private readonly listed = new Map<CodeSystemData, CodeSystem>();
  private supplements: CodeSystemData[] | undefined = undefined;

  constructor(private readonly registry: Registry) {}

  /** Where the version asked for is not loaded, the preferred one. */
  readonly valueSet = memoize((canonical): ValueSet | undefined => {
    const { url, version } = parseCanonical(canonical);
    const data = this.registry.definitions.find('valueSet', canonical) ?? implicitValueSet(url);
    if (version === undefined) return data && new ValueSet(data, this);
    const preferred = this.valueSet(url);
    return !data || data === preferred?.data ? preferred : new ValueSet(data, this);
  });

  private readonly codeSystems = memoize((canonical): CodeSystem => {
    const { url, version } = parseCanonical(canonical);
    const data = this.registry.definitions.find('codeSystem', canonical) ?? this.coveredBy(url, version);
    if (!data && version !== undefined) return this.codeSystems(url);
    // Packages hold stubs and samples of the code systems that are built in.
    const builtIn = data?.content === 'complete' ? undefined : builtInCodeSystem(url);
    return builtIn ?? (data ? this.listedCodeSystem(data) : unknownCodeSystem(url));
  });

  /** Where the version asked for is not loaded, the preferred one. */
  codeSystem(url: string, version?: string): CodeSystem {
    return this.codeSystems(version === undefined ? url : `${url}|${version}`);
  }

  readonly hasSeveralVersions = memoize((url) => this.registry.definitions.versions('codeSystem', url).length > 1);

  isOfRelease(valueSet: ValueSetData): boolean {
    return this.registry.base.definitions.versions('valueSet', valueSet.url).includes(valueSet);
  }

  /** Whether anything is known of a code system's codes. */
  holds(url: string): boolean {
    return this.codeSystem(url).data !== undefined || builtInCodeSystem(url) !== undefined;
  }

  /** A code that the loaded version lacks may be in the version asked for. */
  hasCode(url: string, version: string | undefined, code: string): Answer {
    const system = this.codeSystem(url, version);
    const answer = system.has(code);
    return answer || isOfVersion(system, version) ? answer : undefined;
  }

  /** Those that the user or a realm brings. */
  supplementsOf(url: string): CodeSystem[] {
    const { sources, realms } = this.registry;
    const own = chainSources([...sources, ...realms.map((realm) => realm.definitions)]);
    this.supplements ??= own
      .urls('codeSystem')
      .flatMap((one) => own.find('codeSystem', one) ?? [])
      .filter(({ supplements }) => supplements !== undefined);
    return this.supplements
      .filter(({ supplements = '' }) => parseCanonical(supplements).url === url)
      .map((data) => this.listedCodeSystem(data));
  }

  /** Whether a code has this name in its code system or in a supplement, in any language. */
  isDisplay(system: CodeSystem, code: string, display: string): Answer {
    const own = system.isDisplay(code, display);
    return own || some(this.supplementsOf(system.url), (supplement) => supplement.isDisplay(code, display)) || own;
  }

  private coveredBy(url: string, wanted: string | undefined): CodeSystemData | undefined {
    if (wanted === undefined) return undefined;
    const loaded = this.registry.definitions.versions('codeSystem', url);
    return loaded.find(({ version }) => version !== undefined && coversVersion(wanted, version));
  }

  private listedCodeSystem(data: CodeSystemData): CodeSystem {
    let system = this.listed.get(data);
    if (!system) this.listed.set(data, (system = new ListedCodeSystem(data)));
    return system;
  }
}
