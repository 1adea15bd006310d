import { forLayers } from '../../check/rule.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { coversMediaType } from '../../terminology/built-in/media-type.js';

/** https://hl7.org/fhir/R4/extension-mimetype.html */
export const allowedMediaTypes = forLayers(({ shape, element }, plan) => {
  const types = element.ruleExtensions?.[`${CORE_STRUCTURES}mimeType`]?.map(String);
  if (!types?.length || !plan.is('Attachment')) return undefined;
  return (node, run) => {
    const found = stringAt(node.value, 'contentType');
    if (found !== undefined && !types.some((type) => coversMediaType(type, found))) {
      run.report('media-type-not-allowed', node, { found, allowed: types.join(', ') }, shape);
    }
  };
});
