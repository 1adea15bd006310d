import { forLayers } from '../../check/rule.js';

/** Says, wherever a profile applies, which of its elements could not be applied. */
export const skippedElements = forLayers(({ shape, element }) => {
  const { skipped, url } = shape;
  if (!skipped || element !== shape.root) return undefined;
  return (node, run) => {
    for (const { id, missing } of skipped) {
      const params = { profile: url, element: id };
      if (missing) run.report('not-checked-definition/within', node, { ...params, other: missing }, shape);
      else run.report('not-checked-definition/element', node, params, shape);
    }
  };
});
