import type { IncomingHttpHeaders } from 'node:http';
import { MIMEType } from 'node:util';
import { LOCALES, type Locale } from '@fhir-realms/core';
import Negotiator from 'negotiator';
import type { Catalogue } from '../catalogue.js';
import { Refusal } from './answers.js';
import type { Content, Format, Preferences } from './exchange.js';

/** https://hl7.org/fhir/R4/http.html#mime-type. The usual one is first; `json+fhir` is 1.4.0's spelling. */
const MEDIA_TYPES: Readonly<Record<Format, [string, ...string[]]>> = {
  json: ['application/fhir+json', 'application/json', 'application/json+fhir'],
  xml: ['application/fhir+xml', 'application/xml', 'application/xml+fhir', 'text/xml'],
};
const FORMATS = ['json', 'xml'] as const;

/** `unacceptable` is what was asked for, where it cannot be given. The preferences then serve to say so. */
export function negotiate(
  headers: IncomingHttpHeaders,
  formatParameter: string | null,
  fallback: Locale,
): Preferences & { unacceptable?: string } {
  const asked = formatParameter ? expand(formatParameter) : headers.accept || '*/*';
  // Parameters such as charset would stop a media type from matching.
  const accept = asked.replace(/;(?! *q=)[^;,]*/gi, '');
  const negotiator = new Negotiator({ headers: { accept, 'accept-language': headers['accept-language'] } });
  const sent = formatOf(parseMediaType(headers['content-type'])?.essence) ?? 'json';
  const mediaType = negotiator.mediaType([...MEDIA_TYPES[sent], ...MEDIA_TYPES[sent === 'json' ? 'xml' : 'json']]);
  const locale = (negotiator.language([fallback, ...LOCALES]) as Locale | undefined) ?? fallback;
  if (mediaType) return { format: formatOf(mediaType) ?? sent, mediaType, locale };
  return { format: sent, mediaType: MEDIA_TYPES[sent][0], locale, unacceptable: asked };
}

export function contentOf(headers: IncomingHttpHeaders, catalogue: Catalogue): Content {
  const { 'content-type': found = '', 'content-encoding': encoding = 'identity' } = headers;
  const type = parseMediaType(found);
  const format = formatOf(type?.essence);
  if (!type || !format) throw unsupported('Content-Type', found, 'application/fhir+json | application/fhir+xml');
  if (encoding.toLowerCase() !== 'identity') throw unsupported('Content-Encoding', encoding, 'identity');
  const read = (name: string, allowed: string, parse: (value: string) => string): string | undefined => {
    const value = type.params.get(name.toLowerCase());
    try {
      return value === null ? undefined : parse(value);
    } catch {
      throw unsupported(name, value ?? '', allowed);
    }
  };
  return {
    format,
    charset: read('charset', 'utf-8', (label) => new TextDecoder(label).encoding),
    fhirVersion: read('fhirVersion', catalogue.releases.join(' | '), (version) => catalogue.releaseOf(version)),
  };
}

export function unsupported(name: string, found: string, allowed: string): Refusal {
  return new Refusal('request-media-type', { name, found, allowed });
}

/** The `+` of a media type that was not escaped in the query arrives as a space. */
function expand(formatParameter: string): string {
  const short = FORMATS.find((format) => format === formatParameter.toLowerCase());
  return short ? MEDIA_TYPES[short][0] : formatParameter.replace(/\b \b/, '+');
}

function formatOf(mediaType = ''): Format | undefined {
  return FORMATS.find((format) => MEDIA_TYPES[format].includes(mediaType));
}

function parseMediaType(text = ''): MIMEType | undefined {
  try {
    return new MIMEType(text);
  } catch {
    return undefined;
  }
}
