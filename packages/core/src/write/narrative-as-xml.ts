import type { FhirBase } from '../model/definitions.js';
import { XHTML_NAMESPACE } from '../read/xml/namespaces.js';

const DECLARATION = /^<\?xml\s[^>]*>/;
const BARE_DIV = /^\s*<div(?=[\s/>])(?![^>]*\sxmlns\s*=)/;

/** A narrative's text as it must stand within an XML document. */
export function narrativeAsXml(div: string, base: FhirBase): string {
  const text = div.replace(DECLARATION, '');
  return base.impliesXhtmlNamespace ? text.replace(BARE_DIV, `$& xmlns="${XHTML_NAMESPACE}"`) : text;
}
