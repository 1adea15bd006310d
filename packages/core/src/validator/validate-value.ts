import { checkElement } from '../check/check-element.js';
import { finding } from '../issues/finding.js';
import type { Result } from '../issues/issue.js';
import type { Settings } from '../issues/settings.js';
import { show } from '../issues/show.js';
import { toResult } from '../issues/to-result.js';
import { isObject, type JsonValue } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { Document } from '../read/document.js';
import { isText } from '../read/format.js';
import { readDocument } from '../read/index.js';
import { refuse, withoutText } from '../read/refusal.js';
import { rules } from '../rules/index.js';
import type { Engine } from './engines.js';
import { resolveProfile } from './resolve-profile.js';

export function validateValueWith(engine: Engine, value: unknown, profile: string, settings: Settings): Result {
  const { registry, readings, defaultsFrom, globalProfiles } = engine;
  const canonical = resolveProfile(profile, registry);
  const shape = registry.shape(canonical) as Shape;
  const document = readValue(value, shape, engine, settings);
  const { findings, shapes } =
    shape.kind === 'resource'
      ? readings.check(document, settings, { profiles: [canonical], defaultsFrom, globalProfiles })
      : checkElement(document, shape, registry, rules, settings);
  return toResult(findings, shapes, document, settings);
}

function readValue(value: unknown, { kind, type }: Shape, { registry }: Engine, { limits }: Settings): Document {
  const isPlain = ['string', 'number', 'boolean'].includes(typeof value);
  if (kind === 'primitive-type' && isPlain) return withoutText('object', value as JsonValue);
  if (kind !== 'primitive-type' && isObject(value) && !isText(value)) return readDocument(value, registry, limits);

  const place = { path: type, location: [] };
  if (kind === 'primitive-type') return refuse('object', finding('primitive-expected', place, { element: type, type }));
  const found = isPlain ? show(value as JsonValue) : kindOf(value);
  return refuse('object', finding('object-expected', place, { type, value: found }));
}

function kindOf(value: unknown): string {
  return value === null || value === undefined ? String(value) : Object.prototype.toString.call(value).slice(8, -1);
}
