import { fullUrlOf } from '../../check/references/bundle-index.js';
import { parseReference } from '../../check/references/parse.js';
import { forElement } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { objectAt, stringAt } from '../../model/json.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';

const MAY_OMIT = /^(?:transaction|batch)(?:-response)?$/;

/** https://hl7.org/fhir/R4/bundle-definitions.html#Bundle.entry.fullUrl */
export const fullUrl = forElement('Bundle.entry', (entry, run) => {
  const url = fullUrlOf(entry);
  const resource = objectAt(entry.value, 'resource');
  if (url === undefined) {
    const type = stringAt(entry.parent?.value, 'type');
    if (type && !MAY_OMIT.test(type) && !run.registry.base.hasOptionalFullUrl) run.report('full-url', entry, { type });
    return;
  }
  if (!isAbsoluteUri(url)) return run.report('full-url/relative', entry, { value: show(url) });

  const parsed = parseReference(url);
  const type = stringAt(resource, 'resourceType');
  if (!parsed || !type || !run.registry.resourcePlan(parsed.type)) return;
  const id = stringAt(resource, 'id');
  const isPatch = stringAt(objectAt(entry.value, 'request'), 'method') === 'PATCH';
  if (isPatch && parsed.type !== type) run.report('full-url/patch', entry, { value: show(url) });
  else if (id === undefined) run.report('full-url/no-id', entry, { value: show(url) });
  else if (parsed.type !== type || parsed.id !== id)
    run.report('full-url/mismatch', entry, { value: show(url), ending: `/${type}/${id}` });
});
