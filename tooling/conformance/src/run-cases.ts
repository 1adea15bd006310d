// Runs a suite of HL7's test cases. With words after its name, shows both validators' errors for the cases that they
// choose: by part of an id, by module, by FHIR version, or by both, as in `profile@5.0.0`.
import { readFileSync } from 'node:fs';
import { readCases, runCase, type Outcome } from './cases.js';
import { differences, failOn } from './known-list.js';
import { disagreementOf, plainPath, score, type Disagreement } from './score.js';
import { sharedFolder } from './shared.js';

function showErrors(outcome: Outcome): void {
  const { id, file, definitions, errors } = outcome.testCase;
  console.log(`\n${id}: ${disagreementOf(outcome) ?? 'agrees'} (${[file, ...definitions].join(', ')})`);
  for (const { path, text } of errors.slice(0, 5)) console.log(`  Java  ${plainPath(path)}: ${text.slice(0, 300)}`);
  for (const { path, rule, message } of outcome.errors.slice(0, 5))
    console.log(`  ours  ${path}: ${rule}: ${message.slice(0, 300)}`);
}

function showScores(outcomes: readonly Outcome[]): void {
  const modules = [...new Set(outcomes.map(({ testCase }) => testCase.module))].sort();
  const rows = modules.map((module) => [module, score(outcomes.filter(({ testCase }) => testCase.module === module))]);
  const total = score(outcomes);
  console.table(Object.fromEntries([...rows, ['all', total]]));
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)} %`;
  console.log(
    `Verdicts ${percent(total['same verdict'], total.cases)}, places ${percent(total['same place'], total['agreed invalid'])}`,
  );
}

function holdToList(outcomes: readonly Outcome[], file: string): void {
  const list = JSON.parse(readFileSync(file, 'utf8')) as Record<string, { kind: Disagreement; reason: string }>;
  const found = new Map<string, Disagreement>();
  for (const outcome of outcomes) {
    const kind = disagreementOf(outcome);
    if (!kind) continue;
    found.set(outcome.testCase.id, kind);
    if (list[outcome.testCase.id]?.kind !== kind) showErrors(outcome);
  }
  failOn(differences(found, new Map(Object.entries(list).map(([id, { kind }]) => [id, kind]))), file);
}

const [suite = '', ...words] = process.argv.slice(2);
const folder = sharedFolder(suite);
if (folder) {
  const outcomes: Outcome[] = [];
  for (const testCase of readCases(folder)) {
    const { id, module, fhirVersion } = testCase;
    const isChosen = words.some(
      (word) => id.includes(word) || [module, fhirVersion, `${module}@${fhirVersion}`].includes(word),
    );
    if (isChosen || words.length === 0) outcomes.push(await runCase(testCase, folder));
  }
  if (words.length > 0) outcomes.forEach(showErrors);
  else holdToList(outcomes, suite.replace('hl7-cases', 'disagreements') + '.json');
  showScores(outcomes);
}
