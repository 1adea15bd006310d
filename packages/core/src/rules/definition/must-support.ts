import { forChange } from './definition.js';

/** https://hl7.org/fhir/R4/profiling.html#mustsupport */
export const mustSupport = forChange(({ inherited, element }, { node, id, json }, _, run) => {
  if (inherited.mustSupport && json['mustSupport'] === false && element.sliceName === undefined) {
    run.report('definition-property/must-support', node, { id });
  }
});
