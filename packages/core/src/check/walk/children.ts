import type { JsonObject } from '../../model/json.js';
import type { Field, Property } from '../../plan/field.js';
import { childrenOf, type Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import type { Walker } from '../rule.js';
import type { Run } from '../run.js';
import { isRequired, listCheck } from './list.js';
import { propertyVisitor, type Visitor } from './property.js';
import { reportUnknownProperty } from './unknown-property.js';

const UNDERSCORE = 95;
const NO_CONTENT: JsonObject = {};

interface Step {
  property: Property;
  /** The key is the underscored one. */
  isExtras: boolean;
  isRequired: boolean;
  /** A bit of its own among the plan's choice elements; otherwise 0. */
  choiceBit: number;
  visit: Visitor;
  key: string;
  /** The step that came after it last time. One producer writes its keys in one order, so this saves a lookup. */
  next: Step | undefined;
}

/** Visits the keys that a value has, then asks after the required children that it lacks. */
export function childrenWalker(plan: Plan, walk: Walker): Walker {
  const steps = new Map<string, Step>();
  const required = plan.fields.filter(isRequired).map((field) => ({ field, check: lazyListCheck(field) }));
  const choices = plan.fields.filter((field) => field.isChoice);
  const isResource = plan.kind === 'resource';
  const start: Pick<Step, 'next'> = { next: undefined };

  function makeStep(key: string): Step | undefined {
    const isExtras = key.charCodeAt(0) === UNDERSCORE;
    const property = plan.property(isExtras ? key.slice(1) : key);
    if (!property || (isExtras && (!property.extrasKey || property.field.element.xmlAttribute))) return undefined;
    const { field } = property;
    const choiceBit = field.isChoice ? 1 << choices.indexOf(field) : 0;
    const step: Step = {
      property,
      isExtras,
      isRequired: isRequired(field),
      choiceBit,
      visit: propertyVisitor(property, walk),
      key,
      next: undefined,
    };
    steps.set(key, step);
    return step;
  }

  return (node, run) => {
    const content = node.content ?? NO_CONTENT;
    const hasExtras = hasUnderscoredKey(content);
    let requiredSeen = 0;
    let choicesSeen = 0;
    let previous = start;
    for (const key in content) {
      const value = content[key];
      if (value === undefined || (isResource && key === 'resourceType')) continue;
      const step = previous.next?.key === key ? previous.next : (previous.next = steps.get(key) ?? makeStep(key));
      if (!step) {
        reportUnknownProperty(node, key, run);
        continue;
      }
      previous = step;
      const { property } = step;
      if (step.isExtras && content[property.key] !== undefined) continue;
      if (choicesSeen & step.choiceBit) reportVariants(node, property.field, run);
      else if (step.isRequired) requiredSeen++;
      choicesSeen |= step.choiceBit;
      if (step.isExtras) step.visit(node, undefined, value, run);
      else step.visit(node, value, hasExtras && property.extrasKey ? content[property.extrasKey] : undefined, run);
    }
    if (requiredSeen === required.length) return;
    for (const { field, check } of required) {
      if (!field.properties.some((property) => isGiven(content, property))) check(node, run);
    }
  };
}

function lazyListCheck(field: Field): Walker {
  let check: ReturnType<typeof listCheck>;
  return (parent, run) => void (check ??= listCheck(field, 0))?.([], parent, run);
}

function hasUnderscoredKey(content: JsonObject): boolean {
  for (const key in content) if (key.charCodeAt(0) === UNDERSCORE) return true;
  return false;
}

function isGiven(content: JsonObject, { key, extrasKey }: Property): boolean {
  return content[key] !== undefined || (extrasKey !== undefined && content[extrasKey] !== undefined);
}

function reportVariants(node: Node, field: Field, run: Run): void {
  const keys = new Set(childrenOf(node, field.name).map((child) => child.property?.key));
  if (keys.size > 1)
    run.report('choice-repeated', node, { element: field.element.id, other: [...keys].sort().join(', ') });
}
