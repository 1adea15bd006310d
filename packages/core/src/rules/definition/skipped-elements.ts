import { forLayers } from '../../check/rule.js';

/** Says, wherever a profile applies, which of its elements could not be applied. */
export const skippedElements = forLayers(({ shape, element }) => {
  const { skipped, url } = shape;
  if (!skipped || element !== shape.root) return undefined;
  return (node, run) => {
    for (const { id } of skipped)
      run.report('not-checked-definition/element', node, { profile: url, element: id }, shape);
  };
});
