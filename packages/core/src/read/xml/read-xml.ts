import type { Finding, Phrase, Place } from '../../issues/finding.js';
import type { Limits } from '../../model/options.js';
import type { Registry } from '../../plan/registry.js';
import type { Document } from '../document.js';
import { countProperties } from '../nesting.js';
import { pathAt } from '../place.js';
import { Lines, positionsAt } from '../position.js';
import { inputFault, refuse } from '../refusal.js';
import { parseXml } from './parse.js';
import { ResourceBuilder } from './resource-builder.js';

export function readXml(text: string, registry: Registry, limits: Limits): Document {
  const builder = new ResourceBuilder(text, registry, limits);
  const refusal = parseXml(text, builder);
  const lines = new Lines(text);
  if (refusal) {
    return refuse(
      'xml',
      placed(refusal.reason, { path: '', location: [], position: lines.positionAt(refusal.offset) }),
    );
  }
  const { resource, faults, offsets, numbers } = builder;
  // A repeating element is two levels in JSON, and both forms must meet the limit alike.
  if (resource && countProperties(resource, limits.depth) < 0) {
    return refuse('xml', inputFault('limit-depth', { limit: limits.depth }, lines.positionAt(0)));
  }
  return {
    format: 'xml',
    value: resource,
    findings: faults.map(({ reason, location, offset }) =>
      placed(reason, { path: pathAt(resource, location, registry), location, position: lines.positionAt(offset) }),
    ),
    locate: (locations) => positionsAt(text, offsets.find(locations)),
    numberText: (holder, key) => numbers.get(holder, key),
  };
}

function placed(reason: Phrase, at: Place): Finding {
  return { ...reason, at } as Finding;
}
