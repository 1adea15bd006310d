import type { Finding } from '../issues/finding.js';
import type { Limits } from '../model/options.js';
import type { Registry } from '../plan/registry.js';
import { decode, otherEncodingOf } from './decode.js';
import type { Document, Input } from './document.js';
import { formatOf, isText, sizeOf } from './format.js';
import { readJson } from './json/read-json.js';
import { readObject } from './object.js';
import { positionAt } from './position.js';
import { inputFault, refuse } from './refusal.js';
import { readXml } from './xml/read-xml.js';

export { declaredProfiles } from './declared-profiles.js';
export { decodeText } from './decode.js';

/** The checks recurse, and much deeper than this they would overflow the stack. */
export const MAX_DEPTH = 500;
/** Little more fits in a string. */
const MAX_BYTES = 500 * 1024 * 1024;

const TURTLE = /^(?:@prefix|@base|PREFIX|BASE)\s/m;

/** Reads a resource in any form. What is wrong with the data comes back as findings; nothing is thrown. */
export function readDocument(input: Input, registry: Registry, given: Limits): Document {
  const limits = given.depth > MAX_DEPTH ? { ...given, depth: MAX_DEPTH } : given;
  if (!isText(input)) return readObject(input, registry, limits);
  const size = sizeOf(input);
  const limit = Math.min(limits.inputBytes, MAX_BYTES);
  if (size > limit) return refuse('json', inputFault('limit-size', { count: size, limit }));
  const { text, fault } = decode(input);
  const format = formatOf(text);
  if (fault || !format) return refuse(format ?? 'json', fault ?? explainOtherText(text));
  if (format === 'json') return readJson(text, registry, limits);
  const document = readXml(text, registry, limits);
  // https://hl7.org/fhir/R5/xml.html
  const encoding = registry.base.requiresUtf8Xml && typeof input !== 'string' && otherEncodingOf(input, text);
  if (encoding) document.findings.push(inputFault('input-encoding/not-utf8', { encoding }));
  return document;
}

function explainOtherText(text: string): Finding {
  const offset = text.search(/\S/);
  if (offset < 0) return inputFault('input-empty', {});
  const start = text.slice(offset, offset + 2000);
  const position = positionAt(text, offset);
  if (TURTLE.test(start)) return inputFault('input-format/turtle', {}, position);
  if (start.startsWith('MSH|')) return inputFault('input-format/hl7v2', {}, position);
  if (/^"\s*(?:\{|<)/.test(start)) return inputFault('input-format/quoted', {}, position);
  return inputFault('input-format', { found: start.slice(0, 20).split(/[\r\n]/)[0] ?? '' }, position);
}
