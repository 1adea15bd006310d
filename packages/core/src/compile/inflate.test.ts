import { deflateRawSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { inflateText } from './inflate.js';

afterEach(() => void vi.restoreAllMocks());

test.each(['with', 'without'])('inflates %s the platform’s zlib', (platform) => {
  const dictionary = Buffer.from('{"display":"Мужской"}');
  const text = '[{"display":"Мужской"},{"display":"Женский"}]';
  const packed = deflateRawSync(text, { dictionary }).toString('base64');
  if (platform === 'without') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(inflateText(packed, dictionary)).toBe(text);
});
