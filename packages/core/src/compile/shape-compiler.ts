import { compact } from '../definitions/compact.js';
import { baseUrlOf } from '../definitions/legacy.js';
import { formatSteps } from '../definitions/steps.js';
import { parseCanonical } from '../model/canonical.js';
import type { BrokenShape, DefinitionSource } from '../model/definitions.js';
import { stringAt, type JsonObject } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { UsageError } from '../model/usage-error.js';
import { DefinitionFault } from '../snapshot/fault.js';
import type { Library } from './library.js';
import { linkShape, withContained, type Linker } from './links.js';
import { rememberingParser } from './parser.js';
import { compileStructure } from './structure.js';

/** Compiles a library's StructureDefinitions, each once, and after those that it needs. */
export class ShapeCompiler {
  private readonly compiled = new Map<JsonObject, Shape | DefinitionFault>();
  private readonly underway = new Set<JsonObject>();
  private readonly parse = rememberingParser();

  constructor(
    private readonly library: Library,
    private readonly context: DefinitionSource,
    private readonly linkerOf: (json: JsonObject) => Linker,
    private readonly isLenient: boolean,
  ) {}

  /** The shape, or why there can be none. */
  compile(json: JsonObject): Shape | DefinitionFault {
    let outcome = this.compiled.get(json);
    if (outcome) return outcome;
    this.underway.add(json);
    try {
      outcome = this.make(json);
    } catch (error) {
      if (!(error instanceof DefinitionFault)) throw error;
      outcome = error.kind === 'base' ? (this.faultOfBase(json) ?? error) : error;
    } finally {
      this.underway.delete(json);
    }
    this.compiled.set(json, outcome);
    return outcome;
  }

  private make(json: JsonObject): Shape {
    if (this.lineage(json).isCyclic) throw new DefinitionFault('cycle', 'its chain of baseDefinitions is a circle');
    const link = this.linkerOf(json);
    const { shape, faults } = compileStructure(json, (canonical) => this.find(link('shape', canonical)), this.parse);
    if (faults[0] && !this.isLenient) throw faults[0];
    const skipped = faults.map(({ element, message, missing }) =>
      compact({ id: formatSteps(element?.steps ?? []), cause: message, missing }),
    );
    return linkShape({ ...shape, skipped: [...(shape.skipped ?? []), ...skipped] }, withContained(json, link));
  }

  /**
   * Profiles may use each other, so one that cannot be made before the present ones counts as absent for now. So does
   * a broken one, whose fault is its own.
   */
  private find(canonical: string): Shape | undefined {
    const json = this.library.find('shape', canonical);
    const mustWait = json && this.lineage(json).members.some((member) => this.underway.has(member));
    if (!json || mustWait) return this.context.find('shape', canonical);
    const outcome = this.compile(json);
    return outcome instanceof DefinitionFault ? undefined : outcome;
  }

  /** A base that is loaded but broken is the real cause. */
  private faultOfBase(json: JsonObject): DefinitionFault | undefined {
    const canonical = baseUrlOf(json) ?? '';
    const base = this.baseOf(json) ?? this.library.find('shape', parseCanonical(canonical).url);
    const fault = base && this.compiled.get(base);
    const broken = fault instanceof DefinitionFault ? describeFault(json, fault) : this.context.faultOf?.(canonical);
    if (!broken) return undefined;
    return new DefinitionFault('base', `its base ${canonical} is broken: ${broken.cause}`, undefined, broken.missing);
  }

  /** A definition and its ancestors within the library. */
  private lineage(json: JsonObject): { members: JsonObject[]; isCyclic: boolean } {
    const members = new Set<JsonObject>();
    let next: JsonObject | undefined = json;
    while (next && !members.has(next)) {
      members.add(next);
      next = this.baseOf(next);
    }
    return { members: [...members], isCyclic: next !== undefined };
  }

  private baseOf(json: JsonObject): JsonObject | undefined {
    return this.library.find('shape', this.linkerOf(json)('shape', baseUrlOf(json) ?? ''));
  }
}

export function describeFault(json: JsonObject, { message, missing }: DefinitionFault): BrokenShape {
  return { name: stringAt(json, 'name'), cause: message, missing };
}

export function usageErrorFor(json: JsonObject, { element, message }: DefinitionFault): UsageError {
  const name = stringAt(json, 'url') ?? stringAt(json, 'id') ?? 'without a URL';
  const place = element ? ` at ${formatSteps(element.steps)}` : '';
  return new UsageError(`The StructureDefinition ${name} is broken${place}: ${message}.`);
}
