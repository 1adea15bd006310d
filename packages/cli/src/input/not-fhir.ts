import { decodeText, isObject, type Result } from '@fhir-realms/core';
import { outlineXml } from '@fhir-realms/core/node';

const RESOURCE_TYPE = /resource_?type/i;
const LINES_SEEN = 100;

/**
 * Whether a file that was found in a folder, and failed, was never meant to be FHIR. In doubt it was: a resource that is
 * empty, cut short or without its namespace must not vanish from the report.
 */
export function isNotFhir(bytes: Uint8Array, result: Result): boolean {
  if (result.valid || result.profiles.length > 0) return false;
  const text = decodeText(bytes).trim();
  if (text.startsWith('<')) {
    const { root } = outlineXml(text);
    const looksLikeFhir = /^[A-Z]/.test(root) && /\svalue\s*=/.test(text) && !/\sxmlns\s*=/.test(text);
    return !looksLikeFhir && !/xmlns[^=]*=\s*["']https?:\/\/(?:www\.)?hl7\.org\/fhir/i.test(text);
  }
  try {
    return ![JSON.parse(text)].flat().some(namesType);
  } catch {
    // Configuration files have comments and trailing commas, but they do end.
    return /[}\]]$/.test(text) && !RESOURCE_TYPE.test(text);
  }
}

/** The same for NDJSON, such as the log of a bulk export: its first lines are JSON, and none is a resource. */
export function isNotFhirLines(head: Uint8Array): boolean {
  const lines = decodeText(head)
    .split('\n', LINES_SEEN)
    .slice(0, -1)
    .filter((line) => line.trim() !== '');
  try {
    return lines.length > 0 && !lines.some((line) => namesType(JSON.parse(line)));
  } catch {
    return false;
  }
}

function namesType(value: unknown): boolean {
  return isObject(value) && Object.keys(value).some((key) => RESOURCE_TYPE.test(key));
}
