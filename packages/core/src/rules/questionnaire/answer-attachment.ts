import { stringAt, type JsonValue } from '../../model/json.js';
import { base64Size, statedSize } from '../../plan/primitives/formats.js';
import { coversMediaType } from '../../terminology/built-in/media-type.js';
import type { ValueCheck } from './filling.js';
import { numericLimit, textLimits } from './form.js';

export const checkAttachment: ValueCheck = (node, question, { run }) => {
  const { linkId } = question;
  const answer = node.parent ?? node;
  const types = textLimits(question, 'mimeType');
  const found = stringAt(node.value, 'contentType') ?? '';
  if (types.length > 0 && !types.some((type) => coversMediaType(type, found))) {
    run.report('answer-attachment', answer, { linkId, found, options: types.join(', ') });
  }
  const bound = numericLimit(question, 'maxSize');
  if (bound === undefined) return;
  const count = sizeOf(node.value);
  if (count > bound) run.report('answer-attachment/size', answer, { linkId, count, bound });
};

/** In bytes. */
function sizeOf(attachment: JsonValue | undefined): number {
  const data = stringAt(attachment, 'data');
  if (data !== undefined) return base64Size(data) ?? 0;
  return statedSize(attachment) ?? 0;
}
