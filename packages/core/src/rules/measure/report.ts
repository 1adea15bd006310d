import { forType } from '../../check/rule.js';
import { urlIn } from '../../definitions/extensions.js';
import { clip } from '../../issues/show.js';
import { objectsAt, stringAt, type JsonObject } from '../../model/json.js';
import { childOf } from '../../plan/node.js';
import { checkCount } from './count.js';
import { findArtifact } from './find.js';
import { codesOf, pairParts } from './parts.js';
import { checkScore, scoringOf } from './score.js';

const OBSERVATION = 'http://terminology.hl7.org/CodeSystem/measure-population#measure-observation';

/** A MeasureReport against its Measure: https://hl7.org/fhir/R4/clinicalreasoning-quality-reporting.html */
export const measureReport = forType('MeasureReport', (node, run) => {
  const at = childOf(node, 'measure');
  const url = urlIn(at?.value);
  if (!at || url === undefined) return run.report('not-checked-measure/unnamed', node, {});
  const measure = findArtifact('measure', url, node, run);
  if (!measure) return run.report('not-checked-measure', at, { url: clip(url, 300) });
  if (objectsAt(measure, 'group').length === 0) return;

  const type = stringAt(node.value, 'type') ?? '';
  const isOnlyData = type === 'data-collection' || type === 'data-exchange';
  const scoring = scoringOf(measure);
  if (!scoring && !isOnlyData) run.report('not-checked-measure/scoring', at, {});
  for (const [definition, group] of pairParts(node, measure, 'group', run, () => isOnlyData)) {
    const populations = pairParts(group, definition, 'population', run, isObservation);
    for (const population of populations.values()) checkCount(population, type, run);
    pairParts(group, definition, 'stratifier', run);
    const score = childOf(group, 'measureScore');
    if (isOnlyData && score) run.report('measure-score/prohibited', score, { type });
    if (!isOnlyData && scoring) checkScore(group, scoringOf(definition) ?? scoring, measure, run);
  }
});

/** It is a function of each subject, and counts nothing. */
function isObservation(population: JsonObject): boolean {
  return codesOf(population).includes(OBSERVATION);
}
