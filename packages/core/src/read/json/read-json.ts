import { finding, type Finding, type Position } from '../../issues/finding.js';
import type { JsonObject, Location } from '../../model/json.js';
import type { Limits } from '../../model/options.js';
import type { Registry } from '../../plan/registry.js';
import { skipSpace } from '../characters.js';
import type { Document } from '../document.js';
import { countProperties } from '../nesting.js';
import type { NumberTexts } from '../number-texts.js';
import { pathAt } from '../place.js';
import { Lines, positionAt, positionsAt } from '../position.js';
import { inputFault, refuse } from '../refusal.js';
import { Char, scanNesting } from './cursor.js';
import { findDuplicateKeys } from './duplicate-keys.js';
import { findKeyEnds, offsetByKeys } from './key-ends.js';
import { locateInJson } from './locate.js';
import { findOddNumbers, isPlainUnder } from './odd-numbers.js';
import { explainSyntax } from './syntax.js';

/** From this length, nesting is measured before parsing: millions of open brackets would fill the heap. */
const LONG_TEXT = 1_000_000;
/** Up to this many, finding each place or number by itself is quicker than one pass over the text. */
const FEW = 8;

export function readJson(text: string, registry: Registry, limits: Limits): Document {
  const start = skipSpace(text, 0);
  if (text.charCodeAt(start) === Char.OpenBracket) {
    return refuse('json', inputFault('input-format/array', {}, positionAt(text, start)));
  }
  if (text.length > LONG_TEXT && scanNesting(text, 0, limits.depth) < 0) return tooDeep(text, limits);
  let value: JsonObject;
  try {
    value = JSON.parse(text) as JsonObject;
  } catch {
    return refuse('json', explainSyntax(text));
  }
  const properties = countProperties(value, limits.depth);
  if (properties < 0) return tooDeep(text, limits);
  const keyEnds = findKeyEnds(text);
  if (keyEnds.length === properties)
    return new JsonDocument(text, value, text.length > LONG_TEXT ? undefined : keyEnds);
  const document = new JsonDocument(text, value, undefined);
  // A value that a repeated key has replaced is in the text alone, and has not been measured.
  if (scanNesting(text, 0, limits.depth) < 0) return tooDeep(text, limits);
  const lines = new Lines(text);
  document.findings = findDuplicateKeys(text, limits.issues).map(({ location, key, offset }) => {
    const place = { path: pathAt(value, location, registry), location, position: lines.positionAt(offset) };
    return finding('duplicate-key', place, { name: key });
  });
  return document;
}

function tooDeep(text: string, { depth }: Limits): Document {
  return refuse('json', inputFault('limit-depth', { limit: depth }, positionAt(text, -scanNesting(text, 0, depth))));
}

class JsonDocument implements Document {
  readonly format = 'json';
  readonly lacksEscapes: boolean;
  findings: Finding[] = [];
  private searches = 0;
  private numbers: NumberTexts | undefined = undefined;

  constructor(
    private readonly text: string,
    readonly value: JsonObject,
    private readonly keyEnds: readonly number[] | undefined,
  ) {
    this.lacksEscapes = !text.includes('\\');
  }

  locate(locations: readonly Location[]): Position[] {
    const { text, value, keyEnds } = this;
    if (!keyEnds || locations.length > FEW) return locateInJson(text, locations);
    const offsets = locations.map((location) => offsetByKeys(text, value, keyEnds, location));
    return offsets.every((offset) => offset !== undefined) ? positionsAt(text, offsets) : locateInJson(text, locations);
  }

  numberText(holder: object, key: string | number): string | undefined {
    const isWorthSearching = this.lacksEscapes && this.searches++ < FEW && typeof key === 'string';
    if (isWorthSearching && isPlainUnder(key, this.text)) return undefined;
    return (this.numbers ??= findOddNumbers(this.text, this.value)).get(holder, key);
  }
}
