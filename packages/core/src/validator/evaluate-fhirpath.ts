import { rootNode } from '../check/check-document.js';
import { CollectingRun } from '../check/collecting-run.js';
import { evaluateText } from '../fhirpath/index.js';
import type { Issue } from '../issues/issue.js';
import { DEFAULT_SETTINGS } from '../issues/settings.js';
import type { JsonValue } from '../model/json.js';
import type { Input } from '../read/document.js';
import { readDocument } from '../read/index.js';
import { rules } from '../rules/index.js';
import { convert } from '../write/convert.js';
import { createEngines, type Sources } from './engines.js';

export interface Evaluation {
  /** Absent when the input is no resource; `issues` says why. */
  values?: JsonValue[];
  /** Beside each value that is a number, its exact digits: `1.50`, or more of them than a JavaScript number holds. */
  digits?: (string | undefined)[];
  /** The parts of the input that have no place in its type, and that the expression therefore cannot see. */
  issues: Issue[];
}

/**
 * Evaluates an expression on a resource, as an invariant would be. `memberOf` and `conformsTo` find definitions in
 * `sources`. Throws a `UsageError` if the expression cannot be evaluated.
 */
export function evaluateFhirPath(expression: string, input: Input, sources: Sources): Evaluation {
  const { limits } = DEFAULT_SETTINGS;
  const [{ registry }] = createEngines(sources, limits);
  const { issues } = convert(input, { base: registry.base, to: 'json' });
  const document = readDocument(input, registry, limits);
  const root = rootNode(document.value ?? null, registry);
  if (!root.plan.isConcreteResource) return { issues };
  return {
    ...evaluateText(expression, root, new CollectingRun(registry, rules, DEFAULT_SETTINGS, document)),
    issues,
  };
}
