// Puts to both validators the inputs on which the specification and HL7's validator may disagree.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JsonObject, Options } from '@fhir-realms/core';
import { differences, failOn } from '../known-list.js';
import { sharedFolder } from '../shared.js';
import { Pair } from './compare.js';

const LIST = 'question-disagreements.json';

interface Question {
  id: string;
  input: JsonObject;
  definitions: JsonObject[];
  profiles?: string[];
  options?: Options;
}

/** With URLs of its own, and its profiles claimed, so that one run can take every question. */
function setApart(question: Question): Question {
  const text = JSON.stringify(question).replace(
    /\/(?:StructureDefinition|ValueSet|CodeSystem|Questionnaire)\/\w(?=")/g,
    `$&-${question.id}`,
  );
  const { input, profiles, ...rest } = JSON.parse(text) as Question;
  return { ...rest, input: profiles ? { ...input, meta: { profile: profiles } } : input };
}

const [oracle, faults] = [sharedFolder('oracle'), sharedFolder('faults')];
if (oracle && faults) {
  const file = process.argv[2] ?? join(faults, 'open-questions.json');
  const all = (JSON.parse(readFileSync(file, 'utf8')) as Question[]).map(setApart);
  const found = new Map<string, string>();
  for (const mode of new Set(all.map(({ options }) => options?.questionnaire))) {
    const questions = all.filter(({ options }) => options?.questionnaire === mode);
    const pair = new Pair(
      oracle,
      questions.flatMap(({ definitions }) => definitions),
      mode,
    );
    for (const [index, { valid, disagreement }] of pair.compare(questions.map(({ input }) => input)).entries()) {
      const id = questions[index]?.id ?? '';
      const agreed = valid === undefined ? "HL7's crashed" : `both ${valid ? 'valid' : 'invalid'}`;
      console.log(`${id}: ${disagreement ? `${disagreement.group}\n    ${disagreement.error}` : agreed}`);
      if (disagreement) found.set(id, 'differs');
    }
  }
  const listed = Object.keys(JSON.parse(readFileSync(LIST, 'utf8')) as object);
  failOn(differences(found, new Map(listed.map((id) => [id, 'differs']))), LIST);
}
