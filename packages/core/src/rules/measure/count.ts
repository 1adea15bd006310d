import type { Run } from '../../check/run.js';
import { objectsAt, stringAt } from '../../model/json.js';
import { childOf, type Node } from '../../plan/node.js';

/** A population has a count. In a subject list, and only there, it also has that many subjects. */
export function checkCount(population: Node, reportType: string, run: Run): void {
  const { count: found, subjectReport, subjects: group } = population.content ?? {};
  const subjects = childOf(population, 'subjectResults');
  if (reportType !== 'subject-list') {
    if (subjects) run.report('measure-count/subjects', population, {});
    if (found === undefined) run.report('measure-count/missing', population, {});
    return;
  }
  // R5 has these two other ways to list them.
  if (typeof found !== 'number' || (!subjects && (subjectReport ?? group))) return;
  const count = subjects ? sizeOf(subjects, run) : 0;
  if (count === undefined) run.report('not-checked-measure/subjects', subjects ?? population, {});
  else if (count !== found) run.report('measure-count', population, { found, count });
}

/** A reference to anything but a List or a Group stands for one subject. */
function sizeOf(subjects: Node, run: Run): number | undefined {
  const reference = stringAt(subjects.value, 'reference') ?? '';
  const target = run.resolve(reference, subjects);
  const type = target?.plan.type ?? run.registry.resourcePlan(reference.split('/').at(-2))?.type;
  if (type !== 'List' && type !== 'Group') return type === undefined ? undefined : 1;
  return target && objectsAt(target.value, type === 'List' ? 'entry' : 'member').length;
}
