import { forStatedElement } from './definition.js';

/** https://hl7.org/fhir/R4/elementdefinition.html#interpretation */
export const snapshotTypes = forStatedElement(({ node, json, id, path, isInSnapshot }, _, run) => {
  if (!isInSnapshot || !path.includes('.') || json['type'] || json['contentReference']) return;
  run.report('definition-type/missing', node, { id });
});
