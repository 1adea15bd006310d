import { forType } from '../../check/rule.js';
import { objectAt, stringAt } from '../../model/json.js';

/** Until R4 gave Bundle a `timestamp`, a document's date was in `meta`: https://hl7.org/fhir/STU3/documents.html#content */
export const documentDate = forType('Bundle', (bundle, run) => {
  if (stringAt(bundle.value, 'type') !== 'document' || bundle.plan.field('timestamp')) return;
  if (objectAt(bundle.value, 'meta')?.['lastUpdated'] === undefined) run.report('document-date', bundle, {});
});
