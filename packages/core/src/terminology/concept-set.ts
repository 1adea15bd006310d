import { formatCanonical } from '../model/canonical.js';
import { memoize } from '../model/memoize.js';
import { ANY_SYSTEM, type ConceptSet } from '../model/terminology.js';
import { every, type Answer } from './answer.js';
import { isOfVersion, keyOf, type CodeSystem } from './code-system.js';
import { compileFilter } from './filter.js';
import { coversVersion } from './version.js';

/** Stands for the system of a bare `code`, `string` or `uri`, which may be that of any member. */
export const IMPLIED_SYSTEM = '*';

export interface Code {
  system: string;
  code: string;
  /** Of the code system, where the instance states it. */
  version?: string | undefined;
}

/** What an include or an exclude needs of the value set around it. */
export interface Surroundings {
  activeOnly: boolean;
  /** A release has one code system for all the versions that its value sets name, so those versions bind nobody. */
  isOfRelease(): boolean;
  codeSystem(url: string, version: string | undefined): CodeSystem;
  supplementsOf(url: string): CodeSystem[];
}

/** The codes that one include or exclude takes from its code system. Its imports are the value set's to ask. */
export class SystemSelection {
  /** The version that its codes come from, if not the preferred one. */
  readonly version: string | undefined;
  /** The same, where the value set's author asks for it. */
  readonly pinned: string | undefined;
  private readonly url: string;
  private readonly tests = new Map<CodeSystem, (code: string) => Answer>();
  private readonly inVersion = memoize((version) => this.around.codeSystem(this.system, version));
  private usual: CodeSystem | undefined = undefined;

  constructor(
    private readonly system: string,
    private readonly set: ConceptSet,
    private readonly around: Surroundings,
  ) {
    this.url = system.startsWith('#') ? this.codeSystem().url : system;
    this.version = set.version === undefined || around.isOfRelease() ? undefined : set.version;
    this.pinned = set.isPinned && this.version;
  }

  has({ system, code, version }: Code): Answer {
    if (system !== IMPLIED_SYSTEM && this.url !== ANY_SYSTEM && system !== this.url) return false;
    if (version !== undefined && this.pinned !== undefined && !coversVersion(this.pinned, version)) return false;
    const codeSystem = this.codeSystem(version);
    let test = this.tests.get(codeSystem);
    if (!test) this.tests.set(codeSystem, (test = this.compileTest(codeSystem)));
    return test(code);
  }

  /** In the version that an instance states, where that is loaded, and else in the value set's. */
  codeSystem(version?: string): CodeSystem {
    const stated = version === undefined ? undefined : this.inVersion(version);
    if (stated?.data?.version !== undefined && stated.data.version === version) return stated;
    return (this.usual ??= this.around.codeSystem(this.system, this.set.version));
  }

  /** Undefined unless the code system is loaded in full, in the version that is asked for. */
  allCodes(): string[] | undefined {
    const system = this.codeSystem();
    if (system.data?.content !== 'complete' || !isOfVersion(system, this.pinned)) return undefined;
    return system.data.concepts.map(({ code }) => code);
  }

  /** The code system as a user would look for it. */
  canonical(): string {
    return formatCanonical({ url: this.url, version: this.pinned });
  }

  /** Whether the value set lists a code that its code system surely lacks. */
  listsInVain(code: Code): boolean {
    const isOwn = code.system === IMPLIED_SYSTEM || code.system === this.url;
    return isOwn && !!this.set.codes?.includes(code.code) && this.lacks(this.codeSystem(code.version), code.code);
  }

  private lacks(system: CodeSystem, code: string): boolean {
    return system.data !== undefined && isOfVersion(system, this.pinned) && system.has(code) === false;
  }

  private compileTest(system: CodeSystem): (code: string) => Answer {
    const { codes, filters = [] } = this.set;
    const tests = filters.map((filter) => compileFilter(filter, system, () => this.around.supplementsOf(system.url)));
    if (!codes) tests.push((code) => system.has(code));
    if (this.around.activeOnly) tests.push((code) => !system.concept(code)?.inactive);
    const listed = codes && new Set(codes.map((code) => keyOf(system, code)));
    return (code) => {
      if (listed && (!listed.has(keyOf(system, code)) || this.lacks(system, code))) return false;
      const answer = every(tests, (test) => test(code));
      // What another version rules out may be in the one that is asked for.
      return answer || isOfVersion(system, this.pinned) ? answer : undefined;
    };
  }
}
