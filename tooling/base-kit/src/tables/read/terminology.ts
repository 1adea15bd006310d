import type { JsonObject } from '@fhir-realms/core';
import { refuse, wordsOf, type Line } from './outline.js';
import { CODE_SYSTEMS, expand, VALUE_SETS } from './urls.js';

/** What a concept can be marked as. */
export const CONCEPT_FLAGS = ['abstract', 'deprecated'];

/** Before a child that is listed under another parent. */
export const SUBSUMES = '+subsumes:';

/** A block of the table as a CodeSystem in the form of FHIR 1.4.0. */
export function readCodeSystem(block: Line): JsonObject {
  const [keyword, canonical, content, flag] = wordsOf(block);
  if (keyword !== 'codeSystem' || !canonical || !content) refuse(block, 'expected "codeSystem", a URL and its content');
  return {
    resourceType: 'CodeSystem',
    ...readCanonical(canonical, CODE_SYSTEMS),
    content,
    caseSensitive: flag !== '+ignoresCase',
    property: CONCEPT_FLAGS.map((code) => ({ code, type: 'boolean' })),
    concept: block.children.map(readConcept),
  };
}

function readConcept(line: Line): JsonObject {
  const [code, ...words] = wordsOf(line);
  const flags = CONCEPT_FLAGS.filter((flag) => words.includes(`+${flag}`));
  const subsumed = words.filter((word) => word.startsWith(SUBSUMES));
  const [display, ...others] = words.filter(
    (word) => !subsumed.includes(word) && !flags.some((flag) => word === `+${flag}`),
  );
  return {
    code,
    display,
    designation: others.map((value) => ({ value })),
    property: [
      ...flags.map((flag) => ({ code: flag, valueBoolean: true })),
      ...subsumed.map((word) => ({ code: 'child', valueCode: word.slice(SUBSUMES.length) })),
    ],
    concept: line.children.map(readConcept),
  };
}

/** A block of the table as a ValueSet in the form of FHIR 1.4.0. */
export function readValueSet(block: Line): JsonObject {
  const [keyword, canonical] = wordsOf(block);
  if (keyword !== 'valueSet' || !canonical) refuse(block, 'expected "valueSet" and a URL');
  const compose = { import: [] as string[], include: [] as JsonObject[], exclude: [] as JsonObject[] };
  for (const line of block.children) {
    const [verb, target = ''] = wordsOf(line);
    if (verb === 'import') compose.import.push(expand(target, VALUE_SETS));
    else if (verb === 'include' || verb === 'exclude') compose[verb].push(readConceptSet(line, target));
    else refuse(line, 'expected "import", "include" or "exclude"');
  }
  return { resourceType: 'ValueSet', ...readCanonical(canonical, VALUE_SETS), compose };
}

function readConceptSet(line: Line, canonical: string): JsonObject {
  const { url: system, version } = readCanonical(canonical, CODE_SYSTEMS);
  const concept: JsonObject[] = [];
  const filter: JsonObject[] = [];
  for (const detail of line.children) {
    const [keyword, ...words] = wordsOf(detail);
    if (keyword === 'codes') concept.push(...words.map((code) => ({ code })));
    else if (keyword === 'where') filter.push({ property: words[0], op: words[1], value: words[2] });
    else refuse(detail, 'expected "codes" or "where"');
  }
  return { system, version, concept, filter };
}

function readCanonical(canonical: string, start: string): JsonObject {
  const [name = '', version] = canonical.split('|');
  return { url: expand(name, start), version };
}
