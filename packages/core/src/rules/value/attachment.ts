import { loadSha1 } from '#libraries';
import { forType } from '../../check/rule.js';
import { show } from '../../issues/show.js';
import { base64Size, statedSize } from '../../plan/primitives/formats.js';

/** https://hl7.org/fhir/R4/datatypes.html#Attachment */
export const attachment = forType('Attachment', (node, run) => {
  const { hash, data, url, contentType, language } = node.content ?? {};
  const size = statedSize(node.value);
  if ((data ?? url ?? contentType ?? language) === undefined) run.report('attachment-empty', node, {});
  if (typeof data !== 'string' || (size ?? hash) === undefined) return;
  // What is not base64 has its own error.
  const count = base64Size(data);
  if (!count) return;
  if (size !== undefined && count !== size) run.report('attachment-size', node, { size, count });
  if (typeof hash !== 'string' || !base64Size(hash)) return;
  const digest = String.fromCharCode(...loadSha1()(bytesOf(decode(data))));
  if (digest !== decode(hash)) run.report('attachment-hash', node, { digest: show(btoa(digest)), value: show(hash) });
});

/** One character for each byte. */
function decode(base64: string): string {
  return atob(base64.replace(/\s+/g, ''));
}

function bytesOf(decoded: string): Uint8Array {
  const bytes = new Uint8Array(decoded.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = decoded.charCodeAt(index);
  return bytes;
}
