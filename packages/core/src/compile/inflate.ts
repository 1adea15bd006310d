import { loadFflate } from '#libraries';

/** Raw deflate in base64, to text. */
export function inflateText(base64: string, dictionary?: Uint8Array): string {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  // Where the platform has zlib, using it takes a tenth off the time to a first verdict.
  const zlib = globalThis.process?.getBuiltinModule?.('zlib');
  const inflated = zlib ? zlib.inflateRawSync(bytes, { dictionary }) : loadFflate().inflateSync(bytes, { dictionary });
  return new TextDecoder().decode(inflated);
}
