import type { Rule } from '../../check/rule.js';
import type { ElementShape } from '../../model/shape.js';

/** On request, points out data that a receiver who implements the profile is free to ignore. */
export const mustSupport: Rule = (plan) => {
  const profiled = plan.stated.filter(
    ({ shape, element }) => shape.isProfile && shape.kind === 'resource' && element !== shape.root,
  );
  const last = profiled.at(-1);
  if (!last || profiled.some(({ element }) => element.mustSupport) || !flagsAnything(last.shape.root)) return undefined;
  // These identify a resource; they are not its data.
  if (last.element.name === 'id' || last.element.name === 'meta') return undefined;
  return (node, run) => {
    if (run.settings.hintAboutNonMustSupport)
      run.report('not-must-support', node, { element: last.element.id }, last.shape);
  };
};

function flagsAnything({ mustSupport, children = [], slices = [] }: ElementShape): boolean {
  return mustSupport === true || children.some(flagsAnything) || slices.some(flagsAnything);
}
