import type { JsonObject, JsonValue } from '@fhir-realms/core';
import { refuse, restOf, wordsOf, type Line } from './outline.js';
import { expand, STRUCTURES, VALUE_SETS } from './urls.js';

const FLAGS: Record<string, JsonObject> = {
  '+modifier': { isModifier: true },
  '+mustSupport': { mustSupport: true },
  '+xmlAttr': { representation: ['xmlAttr'] },
  '+xmlText': { representation: ['xmlText'] },
};

/** A block of the table as a StructureDefinition in the form of FHIR 1.4.0, with only a differential. */
export function readStructure(block: Line, version: string): JsonObject {
  const [, abstract, kind, name, derivation, parent, constrained] =
    /^(abstract )?(datatype|resource) (\S+)(?: (extends|constrains) (\S+))?(?: as (\S+))?$/.exec(block.text) ?? [];
  if (!name) refuse(block, 'expected "datatype" or "resource", a name, and what it extends or constrains');
  const type = derivation === 'constrains' ? (constrained ?? parent ?? name) : name;
  const isContext = ({ text }: Line): boolean => text.startsWith('@context ');
  const [, contextType, ...context] = block.children.filter(isContext).flatMap(wordsOf);
  return {
    resourceType: 'StructureDefinition',
    url: STRUCTURES + name,
    name,
    version,
    kind,
    abstract: abstract !== undefined,
    baseType: type,
    ...(parent && {
      baseDefinition: STRUCTURES + parent,
      derivation: derivation === 'constrains' ? 'constraint' : 'specialization',
    }),
    ...(contextType && { contextType, context }),
    differential: { element: block.children.filter((line) => !isContext(line)).map((line) => readElement(line, type)) },
  };
}

function readElement(line: Line, type: string): JsonObject {
  const [place = '', ...words] = wordsOf(line);
  const [path, name] = place.split(':');
  const element: JsonObject = { path: path === '.' ? type : `${type}.${path}`, ...(name && { name }) };
  const types: JsonObject[] = [];
  for (const word of words) {
    const [, code, profiles] = /^([a-zA-Z]\w*)(?:\((.+)\))?$/.exec(word) ?? [];
    if (!code) Object.assign(element, readFact(word, type) ?? refuse(line, `"${word}" is no fact of an element`));
    else if (!profiles) types.push({ code });
    else types.push(...profiles.split('|').map((profile) => ({ code, profile: [expand(profile, STRUCTURES)] })));
  }
  if (types.length > 0) element['type'] = types;
  const constraints: JsonObject[] = [];
  for (const detail of line.children) {
    const [first = '', key, language] = detail.text.split(' ');
    if (first === 'error' || first === 'warning') {
      const rule = language === 'xpath' ? { xpath: restOf(detail, 3) } : { expression: restOf(detail, 2) };
      constraints.push({ key, severity: first, ...rule });
    } else element[first] = readJson(detail);
  }
  if (constraints.length > 0) element['constraint'] = constraints;
  return element;
}

function readFact(word: string, type: string): JsonObject | undefined {
  const [isCardinality, min, max] = /^(\d*)\.\.(\d*|\*)$/.exec(word) ?? [];
  if (isCardinality) return { ...(min && { min: Number(min) }), ...(max && { max }) };
  const [, strength, valueSet] = /^(required|extensible|preferred|example):(.*)$/.exec(word) ?? [];
  if (strength) return { binding: { strength, ...(valueSet && { valueSetUri: expand(valueSet, VALUE_SETS) }) } };
  if (word.startsWith('#')) return { contentReference: `#${type}.${word.slice(1)}` };
  return FLAGS[word];
}

function readJson(line: Line): JsonValue {
  try {
    return JSON.parse(restOf(line, 1)) as JsonValue;
  } catch {
    return refuse(line, 'expected an invariant, or the name of a property and its value as JSON');
  }
}
