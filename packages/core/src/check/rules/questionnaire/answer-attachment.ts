import { isObject, stringAt, type JsonValue } from '../../../model/json.js';
import type { ValueCheck } from './filling.js';
import { numericLimit, textLimits } from './form.js';

export const checkAttachment: ValueCheck = (node, question, { run }) => {
  const { linkId } = question;
  const answer = node.parent ?? node;
  const types = textLimits(question, 'mimeType');
  const found = stringAt(node.value, 'contentType') ?? '';
  if (types.length > 0 && !types.some((type) => coversMediaType(type.toLowerCase(), found.toLowerCase()))) {
    run.report('answer-attachment', answer, { linkId, found, options: types.join(', ') });
  }
  const bound = numericLimit(question, 'maxSize');
  if (bound === undefined) return;
  const count = sizeOf(node.value);
  if (count > bound) run.report('answer-attachment/size', answer, { linkId, count, bound });
};

/** `image/*` covers every image, and a type covers itself with any parameters. */
function coversMediaType(pattern: string, type: string): boolean {
  if (pattern === '*/*') return type !== '';
  if (/\/\*?$/.test(pattern)) return type.startsWith(pattern.replace('*', ''));
  return type === pattern || type.split(';')[0]?.trim() === pattern;
}

/** In bytes. */
function sizeOf(attachment: JsonValue | undefined): number {
  const data = stringAt(attachment, 'data');
  if (data !== undefined) return Math.floor((data.replace(/[\s=]/g, '').length * 3) / 4);
  return isObject(attachment) && typeof attachment['size'] === 'number' ? attachment['size'] : 0;
}
