import { forChange } from './definition.js';

/** https://hl7.org/fhir/R4/profiling.html#cardinality */
export const cardinality = forChange(({ statement, inherited, element }, { node, id, json }, _, run) => {
  const { min = 0, max = Infinity } = inherited;
  if (statement.min !== undefined && statement.min < min && element.sliceName === undefined) {
    run.report('definition-cardinality', node, { id, found: statement.min, min });
  }
  // Where the element states both, eld-2 compares them.
  const isOneSided = (statement.min === undefined) !== (statement.max === undefined);
  if (isOneSided && (element.min ?? 0) > (element.max ?? Infinity)) {
    run.report('definition-cardinality/crossed', node, { id, min: element.min ?? 0, max: element.max ?? '*' });
  }
  if (statement.max !== undefined && statement.max > max) {
    run.report('definition-cardinality/max', node, { id, found: String(json['max']), max });
  }
});
