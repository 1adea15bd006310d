import { formatCanonical } from '../model/canonical.js';
import { memoize } from '../model/memoize.js';
import type { ConceptSet, ValueSetData } from '../model/terminology.js';
import { both, every, not, some, type Answer } from './answer.js';
import { isSameText, ListedCodeSystem, type CodeSystem } from './code-system.js';
import { IMPLIED_SYSTEM, SystemSelection, type Code, type Surroundings } from './concept-set.js';
import type { Terminology } from './terminology.js';

export { IMPLIED_SYSTEM, type Code };

/** The answers so far for one code, by value set and system. Each import is asked once, so cycles end. */
type Asked = Map<ValueSetData, Map<string, Answer>>;

/** An include, an exclude, or one system's share of an expansion. */
interface Part {
  set: ConceptSet;
  selection: SystemSelection | undefined;
}

/** https://hl7.org/fhir/R4/valueset.html#compositions */
export class ValueSet {
  private readonly include: Part[] | undefined;
  private readonly exclude: Part[];
  private readonly expansion: Part[] | undefined;
  private listing: { members: Code[] | undefined } | undefined = undefined;
  private readonly answers = this.answersIn(undefined);
  private readonly answersByVersion = memoize((version) => this.answersIn(version));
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
    const around: Surroundings = {
      activeOnly: data.activeOnly === true,
      isOfRelease: () => terminology.isOfRelease(data),
      codeSystem: (url, version) => this.codeSystem(url, version),
      supplementsOf: (url) => terminology.supplementsOf(url),
    };
    const partOf = (set: ConceptSet): Part => ({
      set,
      selection: set.system === undefined ? undefined : new SystemSelection(set.system, set, around),
    });
    this.include = data.include?.map(partOf);
    this.exclude = data.exclude?.map(partOf) ?? [];
    this.expansion = data.expansion?.map(partOf);
  }

  contains(system: string, code: string, version?: string): Answer {
    return (version === undefined ? this.answers : this.answersByVersion(version))(system)(code);
  }

  /** Whether the value set itself gives a code this name. */
  hasDisplay({ system, code }: Code, display: string): boolean {
    return [...(this.data.include ?? []), ...(this.data.expansion ?? [])].some(
      (set) =>
        set.system === system &&
        set.displays?.some(([named, ...names]) => named === code && names.some((name) => isSameText(name, display))),
    );
  }

  /** The includes that have a code, or may have it, however deep in the imports. */
  sourcesOf(code: Code, seen = new Set<ValueSetData>()): SystemSelection[] {
    if (seen.has(this.data)) return [];
    seen.add(this.data);
    return (this.include ?? [])
      .filter((part) => this.isIn(part, code, new Map()) !== false)
      .flatMap(({ set, selection }) => [
        ...(selection ? [selection] : []),
        ...this.importsOf(set).flatMap((imported) => imported.sourcesOf(code, seen)),
      ]);
  }

  /** The include, however deep, that lists a code which its code system lacks. */
  listerOfUnknown(code: Code, seen = new Set<ValueSetData>()): SystemSelection | undefined {
    if (seen.has(this.data)) return undefined;
    seen.add(this.data);
    return (this.include ?? [])
      .flatMap(({ set, selection }) =>
        selection?.listsInVain(code) ? selection : this.importsOf(set).map((one) => one.listerOfUnknown(code, seen)),
      )
      .find((selection) => selection !== undefined);
  }

  /** The value sets and code systems for want of which a code cannot be decided, however deep in the imports. */
  missingFor(code: Code, seen = new Set<ValueSetData>()): string[] {
    if (seen.has(this.data) || this.contains(code.system, code.code, code.version) !== undefined) return [];
    seen.add(this.data);
    if (!this.include) return [formatCanonical(this.data)];
    return [...this.include, ...this.exclude]
      .filter((part) => this.isIn(part, code, new Map()) === undefined)
      .flatMap(({ set, selection }) => [
        ...(selection && selection.has(code) === undefined ? [selection.canonical()] : []),
        ...(set.valueSets ?? []).flatMap((url) => this.imports(url)?.missingFor(code, seen) ?? url),
      ]);
  }

  /** All members, or undefined where they cannot be listed. */
  list(): Code[] | undefined {
    return (this.listing ??= { members: this.listMembers() }).members;
  }

  private listMembers(): Code[] | undefined {
    const candidates =
      this.candidates(this.include) ?? (this.data.isExpansionPartial ? undefined : this.candidates(this.expansion));
    const answers = candidates?.map(({ system, code }) => this.contains(system, code));
    if (!candidates || answers?.includes(undefined)) return undefined;
    const members = candidates.filter((_, index) => answers?.[index]);
    return [...new Map(members.map((member) => [`${member.system} ${member.code}`, member])).values()];
  }

  private candidates(parts: Part[] | undefined, seen = new Set<ValueSetData>()): Code[] | undefined {
    if (!parts) return undefined;
    if (seen.has(this.data)) return [];
    seen.add(this.data);
    const lists = parts.map(({ set, selection }) => {
      const { system, valueSets = [] } = set;
      if (system === undefined) {
        const imported = this.imports(valueSets[0] ?? '');
        return imported?.candidates(imported.include ?? imported.expansion, seen);
      }
      return (set.codes ?? selection?.allCodes())?.map((code) => ({ system, code }));
    });
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  private answersIn(version: string | undefined): (system: string) => (code: string) => Answer {
    return memoize((system) => memoize((code) => this.ask({ system, code, version }, new Map())));
  }

  private ask(code: Code, asked: Asked): Answer {
    const answers = asked.get(this.data) ?? new Map<string, Answer>();
    if (!answers.has(code.system)) {
      asked.set(this.data, answers.set(code.system, undefined));
      answers.set(code.system, this.decide(code, asked));
    }
    return answers.get(code.system);
  }

  private decide(code: Code, asked: Asked): Answer {
    const isInAny = (parts: Part[], system: string): Answer =>
      some(parts, (part) => this.isIn(part, { ...code, system }, asked));
    const isComposed = (system: string): Answer =>
      this.include && both(isInAny(this.include, system), not(isInAny(this.exclude, system)));
    // What is excluded from one system may still be a member in another.
    const systems =
      code.system === IMPLIED_SYSTEM && this.exclude.length > 0
        ? (this.data.include ?? []).map((set) => set.system ?? code.system)
        : [code.system];
    const composed = this.include && some(systems, isComposed);
    if (composed !== undefined || !this.expansion) return composed;
    return isInAny(this.expansion, code.system) || (this.data.isExpansionPartial ? undefined : false);
  }

  private isIn({ set: { valueSets = [] }, selection }: Part, code: Code, asked: Asked): Answer {
    const isSelected = selection ? selection.has(code) : valueSets.length > 0 || undefined;
    if (isSelected === false) return false;
    const isImported = every(valueSets, (url) => this.imports(url)?.ask(code, asked));
    return both(isSelected, isImported);
  }

  private importsOf({ valueSets = [] }: ConceptSet): ValueSet[] {
    return valueSets.flatMap((url) => this.imports(url) ?? []);
  }

  private codeSystem(system: string, version: string | undefined): CodeSystem {
    const contained = Object.entries(this.container.codeSystems ?? {}).find(
      ([id, { url }]) => id === system || url === system,
    );
    return contained ? new ListedCodeSystem(contained[1]) : this.terminology.codeSystem(system, version);
  }
}
