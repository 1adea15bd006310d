import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import type { JsonValue } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import { childOf, type Node } from '../../plan/node.js';
import type { XhtmlElement } from '../../xhtml/tree.js';
import { narrativeOf } from './narratives.js';

export interface Control {
  /** The extension's value. */
  code: JsonValue;
  /** The profile that has it. */
  shape: Shape;
}

/** A rule for each use of one of the specification's extensions on a Narrative element of a profile. */
export function forControl(
  name: string,
  check: (root: XhtmlElement, control: Control, node: Node, run: Run) => void,
): Rule {
  return (plan) => {
    if (plan.type !== 'Narrative') return undefined;
    const controls = plan.layers.flatMap(({ element, shape }) =>
      (element.ruleExtensions?.[CORE_STRUCTURES + name] ?? []).map((code) => ({ code, shape })),
    );
    if (controls.length === 0) return undefined;
    return (node, run) => {
      const root = narrativeOf(childOf(node, 'div'), run)?.root;
      if (root) for (const control of controls) check(root, control, node, run);
    };
  };
}
