import { reportBroken } from '../../check/walk/broken-profile.js';
import type { Run } from '../../check/run.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';

/** Says why the profiles that an element names could not be checked. */
export function reportMissing(missing: readonly string[], element: string, node: Node, shape: Shape, run: Run): void {
  const absent = missing.filter((canonical) => !reportBroken(canonical, node, run, shape));
  if (absent.length > 0) run.report('not-checked-profile/named', node, { profile: absent.join(', '), element }, shape);
}
