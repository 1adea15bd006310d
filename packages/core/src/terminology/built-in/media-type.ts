export const MEDIA_TYPES = 'urn:ietf:bcp:13';

const NAME = '[a-z0-9][\\w!#$&^.+-]*';
// Values are taken more widely than the grammar has them, since unquoted URLs are common.
const PARAMETER = '[\\w!#$%&\'*.^`|~+-]+=(?:"(?:[^"\\\\]|\\\\.)*"|[^;"]+)';
const MEDIA_TYPE = new RegExp(`^${NAME}/${NAME} *(?:; *${PARAMETER})*;?$`, 'i');

/** By its form, since private types need no registration: https://www.rfc-editor.org/rfc/rfc6838#section-4.2 */
export function isMediaType(code: string): boolean {
  return MEDIA_TYPE.test(code);
}

/** `image/*` covers every image, and a type covers itself with any parameters. */
export function coversMediaType(givenPattern: string, givenType: string): boolean {
  const [pattern, type] = [givenPattern.toLowerCase(), givenType.toLowerCase()];
  if (pattern === '*/*') return type !== '';
  if (/\/\*?$/.test(pattern)) return type.startsWith(pattern.replace('*', ''));
  return type === pattern || type.split(';')[0]?.trim() === pattern;
}
