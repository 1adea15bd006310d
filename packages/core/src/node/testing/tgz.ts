import { gzipSync } from 'node:zlib';
import { packTar } from 'modern-tar';

/** An archive with these files. An object is written as JSON. */
export async function tgz(files: Record<string, string | object>): Promise<Uint8Array> {
  const entries = Object.entries(files).map(([name, content]) => {
    const body = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
    return { header: { name, size: body.length }, body };
  });
  return gzipSync(await packTar(entries));
}
