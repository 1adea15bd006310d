import type { IncomingHttpHeaders } from 'node:http';
import { MIMEType } from 'node:util';
import { findRelease, LOCALES, type Locale } from '@fhir-realms/core';
import Negotiator from 'negotiator';
import type { Catalogue } from '../catalogue.js';
import { Refusal } from './answers.js';
import type { Content, Format, Preferences } from './exchange.js';

/** https://hl7.org/fhir/R4/http.html#mime-type. The usual one is first; `json+fhir` is the spelling before STU3. */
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
  const [charset, version] = [type.params.get('charset'), type.params.get('fhirversion')];
  return {
    format,
    charset: charset === null ? undefined : encodingOf(charset),
    fhirVersion: version === null ? undefined : installedRelease(version, catalogue),
  };
}

/** The release that `Accept` asks for: https://hl7.org/fhir/R4/http.html#version-parameter */
export function acceptedRelease({ accept = '' }: IncomingHttpHeaders, catalogue: Catalogue): string | undefined {
  const asked = accept.split(',').flatMap((type) => parseMediaType(type)?.params.get('fhirversion') ?? []);
  return asked
    .map((version) => findRelease(version)?.fhirVersion ?? '')
    .find((one) => catalogue.releases.includes(one));
}

function encodingOf(charset: string): string {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    throw unsupported('charset', charset, 'utf-8');
  }
}

function installedRelease(version: string, catalogue: Catalogue): string {
  let release: string;
  try {
    release = catalogue.releaseOf(version);
  } catch {
    throw unsupported('fhirVersion', version, catalogue.releases.join(' | '));
  }
  const absent = catalogue.releases.includes(release) ? undefined : findRelease(release);
  if (absent) throw new Refusal('request-release', { version: release, name: absent.packageName });
  return release;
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
