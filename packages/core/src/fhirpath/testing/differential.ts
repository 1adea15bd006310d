import { createHash } from 'node:crypto';
import type { Run } from '../../check/run.js';
import type { DefinitionSource } from '../../model/definitions.js';
import type { Expression } from '../../model/expression.js';
import { pathOf, type Node } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
import { flatten } from '../../snapshot/tree.js';
import { isUcumUnit, UCUM } from '../../terminology/built-in/ucum.js';
import { allChildrenIn } from '../operations/children.js';
import { byEvaluator, byLibrary, byQuickCheck } from './engines.js';

/** What the library cannot do offline, or by its public interface. */
const OURS_ALONE = /\b(resolve|memberOf|conformsTo|htmlChecks|slice)\(/;

/** Runs each invariant by our evaluator, by its quick check and, on R4, by the library. It does so on every value that it could apply to under any slice or profile. */
export class Differential {
  comparisons = 0;
  readonly disagreements: string[] = [];
  readonly reached = new Set<string>();
  private readonly byPath = new Map<string, Map<string, Expression>>();
  /** The paths that have an invariant somewhere below them. */
  private readonly prefixes = new Set<string>();
  private readonly compared = new Set<string>();

  constructor(registry: Registry, sources: DefinitionSource[]) {
    const shapes = sources.flatMap((source) => source.urls('shape').flatMap((url) => source.versions('shape', url)));
    for (const element of shapes.flatMap((shape) => flatten(shape.root))) {
      const path = element.id.replace(/:[^.]*|\[x\]/g, '');
      for (const { key, expression } of element.invariants ?? []) {
        // dom-3 is plain code, and as an expression it takes quadratic time.
        if (key === 'dom-3' || expression.syntaxError || !registry.typePlan(path.split('.')[0]!)) continue;
        for (const { index } of path.matchAll(/\./g)) this.prefixes.add(path.slice(0, index));
        this.byPath.set(path, (this.byPath.get(path) ?? new Map()).set(expression.text, expression));
      }
    }
  }

  visit(node: Node, run: Run, outerPaths: string[] = []): void {
    const { ancestry, layers } = node.plan;
    const paths = [...new Set([...outerPaths, ...ancestry, layers.at(-1)!.element.id])];
    const expressions = new Map(paths.flatMap((path) => [...(this.byPath.get(path) ?? [])]));
    if (expressions.size > 0 && this.isRepeat(node, [...expressions.keys()])) return;
    for (const expression of expressions.values()) this.compare(expression, node, run);
    const leading = paths.filter((path) => this.prefixes.has(path));
    for (const child of allChildrenIn([node])) {
      const inner = leading.map((path) => `${path}.${child.property!.field.name}`);
      const isBare = child.plan.kind === 'primitive' && !child.extras && !inner.some((path) => this.byPath.has(path));
      if (!isBare || this.byPath.has(child.plan.type)) this.visit(child, run, inner);
    }
  }

  /** Snapshots repeat the same elements many thousands of times, and Bundles the same resources. */
  private isRepeat(node: Node, texts: string[]): boolean {
    const content = JSON.stringify([node.value, node.extras]);
    const isRoot = node.plan.kind === 'resource' && node.property?.key !== 'contained';
    if (!isRoot && /%(resource|rootResource)|resolve\(|"reference"/.test(texts.join() + content)) return false;
    const digest = createHash('md5')
      .update(texts.join() + content)
      .digest('base64');
    return this.compared.size === this.compared.add(digest).size;
  }

  private compare(expression: Expression, node: Node, run: Run): void {
    const outcome = byEvaluator(expression, node, run);
    if (outcome === 'malformed') return;
    const isForLibrary =
      run.registry.base.fhirVersion === '4.0.1' &&
      node.plan.kind !== 'primitive' &&
      !OURS_ALONE.test(expression.text) &&
      !testsAbsentText(expression, node) &&
      !isRangeWithoutUcum(node);
    const answers = {
      'its quick check': byQuickCheck(expression, node),
      fhirpath: isForLibrary ? holds(byLibrary(expression, node)) : undefined,
    };
    for (const [name, answer] of Object.entries(answers)) {
      if (answer === undefined) continue;
      this.comparisons++;
      this.reached.add(expression.text);
      if (answer === holds(outcome) || this.disagreements.some((one) => one.startsWith(expression.text))) continue;
      const value = JSON.stringify(node.value)?.slice(0, 300);
      this.disagreements.push(
        `${expression.text} at ${pathOf(node)}: ${JSON.stringify(outcome)}, but ${answer} by ${name}, on ${value}`,
      );
    }
  }
}

function holds(outcome: unknown): boolean | undefined {
  if (!Array.isArray(outcome)) return outcome === 'failure' ? false : undefined;
  return outcome.length > 1 || (outcome.length === 1 && outcome[0] !== false);
}

/** On a string that has only extensions these are false in HL7's engine, and empty in the library. */
function testsAbsentText({ text }: Expression, { value }: Node): boolean {
  return /\.(startsWith|endsWith|contains|matches)\(/.test(text) && JSON.stringify(value).includes('"_');
}

/** The library takes a quantity without a valid UCUM code for any object, and finds 3 to be less than -1. */
function isRangeWithoutUcum({ plan, value }: Node): boolean {
  const { low, high } = value as any;
  return (
    plan.type === 'Range' &&
    [low, high].some((one) => one && (one.system !== UCUM || !isUcumUnit(one.code ?? '') || one.value === undefined))
  );
}
