import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import type { Run } from '../run.js';

/** If a profile is loaded but could not be compiled, says why. Returns whether that is so. */
export function reportBroken(profile: string, node: Node, run: Run, namedBy?: Shape): boolean {
  const fault = run.registry.faultOf(profile);
  if (!fault) return false;
  const { cause, missing } = fault;
  if (missing === undefined) run.report('not-checked-profile/broken', node, { profile, human: cause }, namedBy);
  else run.report('not-checked-profile/base', node, { profile, other: missing }, namedBy);
  return true;
}
