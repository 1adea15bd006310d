import { finding, type Finding } from '../issues/finding.js';
import type { Settings } from '../issues/settings.js';
import { isObject, type JsonValue } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import { childOf, Node } from '../plan/node.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from '../read/document.js';
import { CollectingRun } from './collecting-run.js';
import type { Rule } from './rule.js';
import type { Implied } from './run.js';
import { withProfiles } from './walk/resource-profiles.js';
import { walk } from './walk/walk.js';

export interface Request extends Implied {
  /** Canonicals that the resource must meet besides those that it claims. The registry holds them all. */
  profiles: readonly string[];
  /** Says which errors to leave out, so that nothing follows from them either. */
  excuses?: (error: Finding) => boolean;
}

export interface Checked {
  findings: Finding[];
  /** The resource-level shapes that were applied. */
  shapes: ReadonlySet<Shape>;
  /** Those tried on a reference's target or for a slice. */
  triedShapes: ReadonlySet<Shape>;
}

export function checkDocument(
  document: Document,
  registry: Registry,
  rules: readonly Rule[],
  settings: Settings,
  request: Request,
): Checked {
  const root = document.value === undefined ? undefined : rootNode(document.value, registry);
  const asked = request.profiles.map((canonical) => registry.shape(canonical)).filter((shape) => shape !== undefined);
  const firstEntryProfiles = asked.filter((shape) => isForFirstEntry(shape, root));
  const implied = firstEntryProfiles.length > 0 ? { ...request, firstEntryProfiles } : request;
  const run = new CollectingRun(registry, rules, settings, document, implied, request.excuses);
  for (const found of document.findings) run.add(found);
  if (!root) return run;

  walk(
    withProfiles(
      root,
      run,
      asked.filter((shape) => !firstEntryProfiles.includes(shape)),
    ),
    run,
  );

  const { count, hasError } = run.overflow;
  if (count > 0) {
    run.findings.push(
      finding(hasError ? 'issue-limit/errors' : 'issue-limit', root, { count, limit: settings.limits.issues }),
    );
  }
  return run;
}

/** As in HL7's validator, a Composition's profile may be asked of its document, and so on for any first resource. */
function isForFirstEntry({ type }: Shape, root: Node | undefined): boolean {
  const entry = root?.plan.type === 'Bundle' && type !== 'Bundle' ? childOf(root, 'entry') : undefined;
  return entry !== undefined && childOf(entry, 'resource')?.plan.type === type;
}

/** A value of no known resource type gets the abstract plan, whose walk says what is wrong. */
export function rootNode(value: JsonValue, registry: Registry): Node {
  const plan = isObject(value) ? registry.resourcePlan(value['resourceType']) : undefined;
  return new Node(plan ?? registry.plan('Resource', []), value);
}
