import { stringAt } from '../../../model/json.js';
import { base64Size } from '../../primitives/formats.js';
import { forType } from '../../rule.js';

/** https://hl7.org/fhir/R4/datatypes.html#Attachment */
export const attachment = forType('Attachment', (node, run) => {
  const { size, data, url, contentType, language } = node.content ?? {};
  if ((data ?? url ?? contentType ?? language) === undefined) run.report('attachment-empty', node, {});
  const encoded = typeof size === 'number' ? stringAt(node.value, 'data') : undefined;
  const count = encoded && base64Size(encoded);
  if (count && count !== size) run.report('attachment-size', node, { size: Number(size), count });
});
