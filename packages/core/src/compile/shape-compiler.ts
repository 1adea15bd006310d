import { formatSteps } from '../definitions/steps.js';
import type { DefinitionSource } from '../model/definitions.js';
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
  private readonly compiled = new Map<JsonObject, Shape>();
  private readonly underway = new Set<JsonObject>();
  private readonly parse = rememberingParser();

  constructor(
    private readonly library: Library,
    private readonly context: DefinitionSource,
    private readonly link: Linker,
    private readonly isLenient: boolean,
  ) {}

  compile(json: JsonObject): Shape {
    let shape = this.compiled.get(json);
    if (shape) return shape;
    this.underway.add(json);
    try {
      if (this.lineage(json).isCyclic) throw new DefinitionFault('cycle', 'its chain of baseDefinitions is a circle');
      const { shape: made, faults } = compileStructure(json, (canonical) => this.find(canonical), this.parse);
      if (faults[0] && !this.isLenient) throw faults[0];
      const skipped = faults.map(({ element, message }) => ({ id: formatSteps(element?.steps ?? []), cause: message }));
      shape = linkShape({ ...made, skipped: [...(made.skipped ?? []), ...skipped] }, withContained(json, this.link));
    } catch (error) {
      throw error instanceof DefinitionFault ? usageErrorFor(json, error) : error;
    } finally {
      this.underway.delete(json);
    }
    this.compiled.set(json, shape);
    return shape;
  }

  /** Profiles may use each other, so one that cannot be made before the present ones counts as absent for now. */
  private find(canonical: string): Shape | undefined {
    const json = this.library.find('shape', canonical);
    const mustWait = json && this.lineage(json).members.some((member) => this.underway.has(member));
    return json && !mustWait ? this.compile(json) : this.context.find('shape', canonical);
  }

  /** A definition and its ancestors within the library. */
  private lineage(json: JsonObject): { members: JsonObject[]; isCyclic: boolean } {
    const members = new Set<JsonObject>();
    let next: JsonObject | undefined = json;
    while (next && !members.has(next)) {
      members.add(next);
      next = this.library.find('shape', stringAt(next, 'baseDefinition') ?? '');
    }
    return { members: [...members], isCyclic: next !== undefined };
  }
}

export function usageErrorFor(json: JsonObject, { element, message }: DefinitionFault): UsageError {
  const name = stringAt(json, 'url') ?? stringAt(json, 'id') ?? 'without a URL';
  const place = element ? ` at ${formatSteps(element.steps)}` : '';
  return new UsageError(`The StructureDefinition ${name} is broken${place}: ${message}.`);
}
