import { forType } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import type { Node } from '../../plan/node.js';
import { excerpt } from '../../read/characters.js';
import { countTargets, narrativeOf } from './narratives.js';

const NOT_URL_CHARACTER = /[^\p{L}\p{Nd}\p{Nl};?:@&=+$.,/%\-_~#[\]!'()*|]/u;
const SCHEME = /^[a-z][a-z\d+.-]*(?=:.)/i;
const COMMON_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'data']);
const MEDIA_TYPE = /^(?:[\w*]+\/[\w*+.-]+)?(?:; ?[\w-]+=[^;\s]+){0,8}(?:;base64)?$/;

/** Hyperlinks and image sources are URLs that a viewer can safely follow. */
export const links = forType('xhtml', (node, run) => {
  for (const { name, attributes } of narrativeOf(node, run)?.links ?? []) {
    const isImage = name === 'img';
    const url = attributes.get(isImage ? 'src' : 'href');
    if (url === undefined) continue;
    checkSyntax(url, node, run);
    if (url.startsWith('#')) checkTarget(url, isImage, node, run);
    else if (!isImage && !url.startsWith('http')) checkScheme(url, node, run);
  }
});

function checkSyntax(url: string, node: Node, run: Run): void {
  if (url === '') run.report('narrative-url/empty', node, {});
  else if (url.startsWith('data:')) {
    if (!isDataUrl(url)) run.report('narrative-url/data', node, { url: excerpt(url) });
  } else {
    const found = NOT_URL_CHARACTER.exec(url)?.[0];
    if (found) run.report('narrative-url', node, { url, found });
  }
}

/** https://www.rfc-editor.org/rfc/rfc2397. HL7's validator also refuses a comma within the data. */
function isDataUrl(url: string): boolean {
  const [head = '', data, more] = url.slice('data:'.length).split(',', 3);
  if (!data || more || !MEDIA_TYPE.test(head.trim())) return false;
  return !head.endsWith(';base64') || !/[^a-z\d+/=\s]|=[a-z\d+/]/i.test(data);
}

function checkTarget(url: string, isImage: boolean, node: Node, run: Run): void {
  if (url === '#' && !isImage) return;
  const id = url.slice(1);
  const count = countTargets(id, node, run);
  if (count === 0) run.report(isImage ? 'narrative-link-target/image' : 'narrative-link-target', node, { id });
  if (count > 1) {
    run.report(isImage ? 'narrative-link-target/images' : 'narrative-link-target/several', node, { id, count });
  }
}

function checkScheme(url: string, node: Node, run: Run): void {
  const scheme = SCHEME.exec(url)?.[0].toLowerCase();
  if (scheme === undefined || COMMON_SCHEMES.has(scheme)) return;
  if (scheme === 'javascript' || scheme === 'vbscript') run.report('narrative-link-scheme/script', node, { url });
  else if (scheme === 'urn' || scheme === 'cid') run.report('narrative-link-scheme', node, { url });
  else run.report('narrative-link-scheme/unusual', node, { url });
}
