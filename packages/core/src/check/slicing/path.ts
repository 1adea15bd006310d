import { stringAt } from '../../model/json.js';
import { childrenOf, type Node } from '../../plan/node.js';
import { referenceText } from '../references/parse.js';
import type { Run } from '../run.js';

/** One step of the FHIRPath subset that discriminators use: https://hl7.org/fhir/R4/profiling.html#discriminator */
export type Step =
  | { kind: 'child'; name: string }
  | { kind: 'extension'; url: string }
  | { kind: 'ofType'; type: string }
  | { kind: 'resolve' };

const STEP =
  /(?:(resolve\(\))|extension(?:\(|\.where\(url ?= ?)['"]([^'"]*)['"]\)|(?:ofType|as)\((?:FHIR\.)?(\w+)\)|(\$this|\w+)(?:\[x\])?)(?:\.|$)/y;

/** Absent for a path outside the subset. */
export function parsePath(path: string): Step[] | undefined {
  const text = path.trim().replace(/ as (\w+)$/, '.ofType($1)');
  const pattern = new RegExp(STEP);
  const steps: Step[] = [];
  while (pattern.lastIndex < text.length) {
    const match = pattern.exec(text);
    if (!match) return undefined;
    const [, resolve, url, type, name] = match;
    if (resolve) steps.push({ kind: 'resolve' });
    else if (url) steps.push({ kind: 'extension', url });
    else if (type) steps.push({ kind: 'ofType', type });
    else if (name && name !== '$this') steps.push({ kind: 'child', name });
  }
  return steps;
}

/** The values that a path reaches. Absent where it leads through a reference whose target is outside the input. */
export function follow(start: Node, steps: readonly Step[], run: Run): readonly Node[] | undefined {
  let nodes: readonly Node[] = [start];
  for (const step of steps) {
    const reached: Node[] = [];
    for (const node of nodes) {
      const next = take(node, step, run);
      if (!next) return undefined;
      for (const one of next) reached.push(one);
    }
    nodes = reached;
  }
  return nodes;
}

function take(node: Node, step: Step, run: Run): Node[] | undefined {
  switch (step.kind) {
    case 'child': {
      if (step.name === 'value' && node.plan.kind === 'primitive') return node.value === undefined ? [] : [node];
      const variant = node.plan.field(step.name) ? undefined : node.plan.property(step.name);
      if (!variant) return childrenOf(node, step.name);
      return childrenOf(node, variant.field.name).filter((child) => child.property === variant);
    }
    case 'extension':
      return childrenOf(node, 'extension').filter((child) => stringAt(child.value, 'url') === step.url);
    case 'ofType':
      return node.plan.is(step.type) ? [node] : [];
    case 'resolve': {
      const reference = referenceText(node);
      if (reference === undefined) return [];
      const target = run.resolve(reference, node);
      return target && [target];
    }
  }
}
