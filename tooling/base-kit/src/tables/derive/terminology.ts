import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject } from '@fhir-realms/core';
import { INDENT, joinWords } from '../read/outline.js';
import { SUBSUMES } from '../read/terminology.js';
import { CODE_SYSTEMS, shorten, VALUE_SETS } from '../read/urls.js';

const LINE_WIDTH = 110;

const indented = (lines: string[]): string[] => lines.map((line) => INDENT + line);

export function writeCodeSystem(system: JsonObject): string[] {
  const heading = ['codeSystem', writeCanonical(system, 'url', CODE_SYSTEMS), stringAt(system, 'content') ?? ''];
  if (system['caseSensitive'] === false) heading.push('+ignoresCase');
  return [joinWords(heading), ...indented(objectsAt(system, 'concept').flatMap(writeConcept))];
}

function writeConcept(concept: JsonObject): string[] {
  const names = [concept['display'], ...objectsAt(concept, 'designation').map(({ value }) => value)];
  const flags = objectsAt(concept, 'property').filter(({ valueBoolean }) => valueBoolean);
  const subsumed = objectsAt(concept, 'property').filter(({ code }) => code === 'child');
  const words = [
    stringAt(concept, 'code') ?? '',
    ...new Set(names.filter((name) => typeof name === 'string')),
    ...new Set(flags.map((flag) => `+${stringAt(flag, 'code')}`)),
    ...subsumed.map(({ valueCode }) => `${SUBSUMES}${String(valueCode)}`),
  ];
  return [joinWords(words), ...indented(objectsAt(concept, 'concept').flatMap(writeConcept))];
}

export function writeValueSet(valueSet: JsonObject): string[] {
  const compose = objectAt(valueSet, 'compose');
  const body = [
    ...stringsAt(compose, 'import').map((url) => `import ${shorten(url, VALUE_SETS)}`),
    ...['include', 'exclude'].flatMap((verb) => objectsAt(compose, verb).flatMap((set) => writeConceptSet(verb, set))),
  ];
  return [joinWords(['valueSet', writeCanonical(valueSet, 'url', VALUE_SETS)]), ...indented(body)];
}

function writeConceptSet(verb: string, set: JsonObject): string[] {
  const lines = objectsAt(set, 'filter').map((filter) =>
    joinWords(['where', ...['property', 'op', 'value'].map((key) => stringAt(filter, key) ?? '')]),
  );
  for (const concept of objectsAt(set, 'concept')) {
    const code = joinWords([stringAt(concept, 'code') ?? '']);
    const last = lines.at(-1);
    if (last?.startsWith('codes ') && last.length + code.length < LINE_WIDTH) lines[lines.length - 1] += ` ${code}`;
    else lines.push(`codes ${code}`);
  }
  return [joinWords([verb, writeCanonical(set, 'system', CODE_SYSTEMS)]), ...indented(lines)];
}

function writeCanonical(holder: JsonObject, key: string, start: string): string {
  return [shorten(stringAt(holder, key) ?? '', start), ...stringsAt(holder, 'version')].join('|');
}
