import type { Run } from '../../check/run.js';
import { coreExtension, extensionValues } from '../../definitions/extensions.js';
import { objectsAt, stringAt, type JsonObject } from '../../model/json.js';
import { childOf, type Node } from '../../plan/node.js';

const SCORINGS = ['proportion', 'ratio', 'continuous-variable', 'cohort'] as const;
type Scoring = (typeof SCORINGS)[number];

/** Da Vinci's way to give a score that is no number, which HL7's validator accepts for a value. */
const OTHER_SCORE = 'http://hl7.org/fhir/us/davinci-deqm/StructureDefinition/extension-alternateScoreType';

/** Of a measure, or in R5 of one of its groups. */
export function scoringOf(definition: JsonObject): Scoring | undefined {
  const code = stringAt(objectsAt(definition['scoring'], 'coding')[0], 'code');
  return SCORINGS.find((scoring) => scoring === code);
}

/** https://hl7.org/fhir/R4/valueset-measure-scoring.html */
export function checkScore(group: Node, type: Scoring, measure: JsonObject, run: Run): void {
  const score = childOf(group, 'measureScore');
  if (type === 'cohort') return score && run.report('measure-score/prohibited', score, { type });
  if (!score) return run.report('measure-score', group, { type });
  // A decimal in STU3, and one of several types in R5.
  const isQuantity = score.plan.is('Quantity');
  const value = isQuantity ? childOf(score, 'value') : score;
  if (!value && extensionValues(score.value, OTHER_SCORE).length === 0) run.report('measure-score', score, { type });
  if (type === 'proportion') checkProportion(score, value, run);
  else if (isQuantity && value) checkUnit(score, type, measure, run);
}

function checkProportion(score: Node, value: Node | undefined, run: Run): void {
  for (const element of ['unit', 'system', 'code']) {
    const at = childOf(score, element);
    if (at) run.report('measure-score/unitless', at, { element });
  }
  const found = value?.value;
  if (value && typeof found === 'number' && (found < 0 || found > 1))
    run.report('measure-score/range', value, { found });
}

function checkUnit(score: Node, type: Scoring, measure: JsonObject, run: Run): void {
  const unit = coreExtension(measure, 'questionnaire-unit');
  const [expected, found] = [unit, score.value].map(
    (one) => `${stringAt(one, 'system') ?? ''}#${stringAt(one, 'code') ?? ''}`,
  );
  if (unit && expected && found !== expected) run.report('measure-score/unit', score, { expected });
  if (!unit && type === 'ratio' && !childOf(score, 'code')) run.report('measure-score/no-unit', score, {});
}
