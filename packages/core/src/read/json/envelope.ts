import { stringAt, type JsonValue } from '../../model/json.js';
import { enclose } from '../enclose.js';
import type { Envelope, EnvelopeParameter } from '../envelope.js';
import { MAX_DEPTH } from '../index.js';
import { Lines } from '../position.js';
import { Char, Cursor, scanNesting } from './cursor.js';

const TYPE_FIRST = /^\s*\{\s*"resourceType"\s*:\s*"(\w+)"/;

export function jsonEnvelope(text: string): Omit<Envelope, 'format'> | undefined {
  const first = TYPE_FIRST.exec(text)?.[1];
  const resourceType = first === undefined || first === 'Parameters' ? parsedType(text) : first;
  if (resourceType === undefined) return undefined;
  return { resourceType, parameters: resourceType === 'Parameters' ? readParameters(text) : [] };
}

function parsedType(text: string): string | undefined {
  if (scanNesting(text, 0, MAX_DEPTH) < 0) return undefined;
  try {
    return stringAt(JSON.parse(text) as JsonValue, 'resourceType');
  } catch {
    return undefined;
  }
}

function readParameters(text: string): EnvelopeParameter[] {
  const cursor = new Cursor(text);
  const lines = new Lines(text);
  const parameters: EnvelopeParameter[] = [];
  for (let key = cursor.nextKey(); key !== undefined; key = cursor.nextKey()) {
    if (key !== 'parameter' || cursor.code !== Char.OpenBracket) cursor.skipValue();
    else while (cursor.nextItem()) parameters.push(readParameter(cursor, lines));
  }
  return parameters;
}

function readParameter(cursor: Cursor, lines: Lines): EnvelopeParameter {
  const parameter: EnvelopeParameter = { name: '', values: [], resources: [] };
  if (cursor.code !== Char.OpenBrace) {
    cursor.skipValue();
    return parameter;
  }
  for (let key = cursor.nextKey(); key !== undefined; key = cursor.nextKey()) {
    const start = cursor.at;
    cursor.skipValue();
    const written = cursor.text.slice(start, cursor.at);
    if (key === 'resource') parameter.resources.push(enclose(written, lines.positionAt(start)));
    else if (!written.startsWith('"')) continue;
    else if (key === 'name') parameter.name = JSON.parse(written) as string;
    else if (key.startsWith('value')) parameter.values.push(JSON.parse(written) as string);
  }
  return parameter;
}
