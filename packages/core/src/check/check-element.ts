import { ruleOf } from '../issues/describe.js';
import { finding, type Finding } from '../issues/finding.js';
import type { Settings } from '../issues/settings.js';
import type { Shape } from '../model/shape.js';
import { Node } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from '../read/document.js';
import type { Checked } from './check-document.js';
import { CollectingRun } from './collecting-run.js';
import type { Rule } from './rule.js';
import { walk } from './walk/walk.js';

/** Checks a datatype's or an extension's value by itself. Rules about the resource around it are said to be unchecked. */
export function checkElement(
  document: Document,
  shape: Shape,
  registry: Registry,
  rules: readonly Rule[],
  settings: Settings,
): Checked {
  const run = new CollectingRun(registry, rules, settings, document);
  for (const found of document.findings) run.add(found);
  if (document.value === undefined) return run;

  const root = new Node(registry.plan(shape.type, [registry.layer(shape)]), document.value);
  walk(root, run);
  if (shape.contexts?.length) run.report('not-checked-surroundings', root, { key: 'extension-context' }, shape);
  const findings = run.findings.map((found) =>
    needsResource(found) ? finding('not-checked-surroundings', found.at, { key: ruleOf(found) }) : found,
  );
  const { count, hasError } = run.overflow;
  const limit = settings.limits.issues;
  if (count > 0) findings.push(finding(hasError ? 'issue-limit/errors' : 'issue-limit', root, { count, limit }));
  return { findings, shapes: new Set([shape]), triedShapes: run.triedShapes };
}

function needsResource(found: Finding): boolean {
  const { at, qualifier } = found;
  if (ruleOf(found) === 'reference-unresolved') return true;
  const invariants = at instanceof Node ? at.plan.layers.flatMap(({ element }) => element.invariants ?? []) : [];
  return invariants.some(({ key, expression }) => key === qualifier && /%(?:rootR|r)esource/.test(expression.text));
}
