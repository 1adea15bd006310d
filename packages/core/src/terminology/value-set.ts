import { memoize } from '../model/memoize.js';
import { ANY_SYSTEM, type ConceptSet, type ValueSetData } from '../model/terminology.js';
import { both, every, not, some, type Answer } from './answer.js';
import { isSameText, ListedCodeSystem, type CodeSystem } from './code-system.js';
import { compileFilter } from './filter.js';
import type { Terminology } from './terminology.js';

/** Stands for the system of a bare `code`, `string` or `uri`, which may be that of any member. */
export const IMPLIED_SYSTEM = '*';

export interface Code {
  system: string;
  code: string;
}

/** The answers so far for one code, by value set and system. Each import is asked once, so cycles end. */
type Asked = Map<ValueSetData, Map<string, Answer>>;

type MemberTest = (system: string, code: string, asked: Asked) => Answer;

/** https://hl7.org/fhir/R4/valueset.html#compositions */
export class ValueSet {
  private readonly include: MemberTest[] | undefined;
  private readonly exclude: MemberTest[];
  private readonly expansion: MemberTest[] | undefined;
  private listing: { members: Code[] | undefined } | undefined = undefined;
  private readonly answers = memoize((system) => memoize((code) => this.ask(system, code, new Map())));
  private readonly imports = memoize((canonical): ValueSet | undefined => {
    const contained = canonical.startsWith('#') ? this.container.valueSets?.[canonical] : undefined;
    return contained ? new ValueSet(contained, this.terminology, this.container) : this.terminology.valueSet(canonical);
  });

  constructor(
    readonly data: ValueSetData,
    private readonly terminology: Terminology,
    /** Holds what `#id` refers to. */
    private readonly container: Pick<ValueSetData, 'valueSets' | 'codeSystems'> = data,
  ) {
    const compile = (set: ConceptSet): MemberTest => this.compileConceptSet(set);
    this.include = data.include?.map(compile);
    this.exclude = data.exclude?.map(compile) ?? [];
    this.expansion = data.expansion?.map(compile);
  }

  contains(system: string, code: string): Answer {
    return this.answers(system)(code);
  }

  /** Whether the value set itself gives a code this name. */
  hasDisplay({ system, code }: Code, display: string): boolean {
    return this.conceptSets().some(
      (set) =>
        set.system === system &&
        set.displays?.some(([named, ...names]) => named === code && names.some((name) => isSameText(name, display))),
    );
  }

  /** All members, or undefined where they cannot be listed. */
  list(): Code[] | undefined {
    return (this.listing ??= { members: this.listMembers() }).members;
  }

  private listMembers(): Code[] | undefined {
    const { include, expansion, isExpansionPartial } = this.data;
    const candidates = this.candidates(include) ?? (isExpansionPartial ? undefined : this.candidates(expansion));
    const answers = candidates?.map(({ system, code }) => this.contains(system, code));
    if (!candidates || answers?.includes(undefined)) return undefined;
    const members = candidates.filter((_, index) => answers?.[index]);
    return [...new Map(members.map((member) => [`${member.system} ${member.code}`, member])).values()];
  }

  private conceptSets(): ConceptSet[] {
    return [...(this.data.include ?? []), ...(this.data.expansion ?? [])];
  }

  private candidates(sets: ConceptSet[] | undefined, seen = new Set<ValueSetData>()): Code[] | undefined {
    if (!sets) return undefined;
    if (seen.has(this.data)) return [];
    seen.add(this.data);
    const lists = sets.map((set) => {
      const { system, valueSets = [] } = set;
      if (system === undefined) {
        const imported = this.imports(valueSets[0] ?? '');
        return imported?.candidates(imported.data.include ?? imported.data.expansion, seen);
      }
      const { data } = this.codeSystem(system, set.version);
      const codes = set.codes ?? (data?.content === 'complete' ? data.concepts.map(({ code }) => code) : undefined);
      return codes?.map((code) => ({ system, code }));
    });
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  private ask(system: string, code: string, asked: Asked): Answer {
    const answers = asked.get(this.data) ?? new Map<string, Answer>();
    if (!answers.has(system)) {
      asked.set(this.data, answers.set(system, undefined));
      answers.set(system, this.decide(system, code, asked));
    }
    return answers.get(system);
  }

  private decide(system: string, code: string, asked: Asked): Answer {
    const isIn = (tests: MemberTest[], one: string): Answer => some(tests, (test) => test(one, code, asked));
    const isComposed = (one: string): Answer =>
      this.include && both(isIn(this.include, one), not(isIn(this.exclude, one)));
    // What is excluded from one system may still be a member in another.
    const systems =
      system === IMPLIED_SYSTEM && this.exclude.length > 0
        ? (this.data.include ?? []).map((set) => set.system ?? system)
        : [system];
    const composed = this.include && some(systems, isComposed);
    if (composed !== undefined || !this.expansion) return composed;
    return isIn(this.expansion, system) || (this.data.isExpansionPartial ? undefined : false);
  }

  private compileConceptSet(set: ConceptSet): MemberTest {
    const { system: own, valueSets = [] } = set;
    let hasCode: ((code: string) => Answer) | undefined;
    return (system, code, asked) => {
      const isImported = (): Answer => every(valueSets, (url) => this.imports(url)?.ask(system, code, asked));
      if (own === undefined) return valueSets.length > 0 ? isImported() : undefined;
      if (system !== IMPLIED_SYSTEM && own !== ANY_SYSTEM && system !== this.urlOf(own)) return false;
      hasCode ??= this.compileCodeTest(set, this.codeSystem(own, set.version));
      return both(hasCode(code), isImported());
    };
  }

  private compileCodeTest({ codes, filters = [] }: ConceptSet, system: CodeSystem): (code: string) => Answer {
    const keyOf = (code: string): string => (system.ignoresCase ? code.toLowerCase() : code);
    const listed = codes && new Set(codes.map(keyOf));
    const tests = filters.map((filter) =>
      compileFilter(filter, system, () => this.terminology.supplementsOf(system.url)),
    );
    tests.push((code) => (listed ? listed.has(keyOf(code)) : system.has(code)));
    if (this.data.activeOnly) tests.push((code) => !system.concept(code)?.inactive);
    return (code) => every(tests, (test) => test(code));
  }

  private urlOf(system: string): string {
    return system.startsWith('#') ? this.codeSystem(system, undefined).url : system;
  }

  private codeSystem(system: string, version: string | undefined): CodeSystem {
    const contained = Object.entries(this.container.codeSystems ?? {}).find(
      ([id, { url }]) => id === system || url === system,
    );
    return contained ? new ListedCodeSystem(contained[1]) : this.terminology.codeSystem(system, version);
  }
}
