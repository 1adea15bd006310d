import { keepExactLimits } from '../../definitions/exact-limits.js';
import { render } from '../../issues/render.js';
import { isObject, type JsonValue } from '../../model/json.js';
import { decode } from '../../read/decode.js';
import { formatOf } from '../../read/format.js';
import { findOddNumbers } from '../../read/json/odd-numbers.js';
import type { NumberTexts } from '../../read/number-texts.js';
import { parseXml } from '../../read/xml/parse.js';

export interface XmlOutline {
  xml: string;
  isFhir: boolean;
  root: string;
  /** The resource types in a Bundle. */
  entryTypes: string[];
}

export type ParsedFile = { json: JsonValue } | XmlOutline | { problem: string };

export function parseFile(bytes: Uint8Array): ParsedFile {
  const { text, fault } = decode(bytes);
  if (fault) return { problem: 'it is not UTF-8 or UTF-16 text.' };
  if (formatOf(text) === 'xml') return outlineXml(text);
  try {
    const json = JSON.parse(text) as JsonValue;
    let numbers: NumberTexts | undefined;
    if (isObject(json))
      keepExactLimits(json, (holder, key) => (numbers ??= findOddNumbers(text, json)).get(holder, key));
    return { json };
  } catch (error) {
    return { problem: `it is neither JSON nor XML (${(error as SyntaxError).message}).` };
  }
}

/** Enough to tell what an XML file is, without the shapes that reading it takes. */
export function outlineXml(xml: string): XmlOutline {
  const markup = xml.replace(/<!--[^]*?(?:-->|$)/g, '');
  const root = /<(?:[\w.-]+:)?([\w.-]+)/.exec(markup)?.[1] ?? '';
  const entries = root === 'Bundle' ? [...markup.matchAll(/[<:]resource\s*>\s*<(?:[\w.-]+:)?(\w+)/g)] : [];
  const isFhir = /xmlns(?::[\w.-]+)?\s*=\s*["']http:\/\/hl7\.org\/fhir["']/.test(markup);
  return { xml, isFhir, root, entryTypes: entries.map((match) => match[1] ?? '') };
}

/** Why a validator could not read it. Found now, it costs one file and not the run. */
export function problemOfXml({ xml, isFhir }: XmlOutline): string | undefined {
  if (!isFhir) return "it is not in FHIR's namespace, http://hl7.org/fhir.";
  const pass = (): void => undefined;
  const fault = parseXml(xml, { open: pass, close: pass, text: pass, cdata: pass, instruction: pass });
  return fault && `it is not well-formed XML (${render(fault.reason, { locale: 'en', redact: false })}).`;
}
