import type { Expression, Tree } from '../model/expression.js';
import type { Plan } from '../plan/plan.js';
import { branchesOf, isTypeName } from './tree.js';

/** The plans that a part's items may have. Nothing where that is not known, as after `resolve()`. */
type Plans = readonly Plan[] | undefined;

const ITERATING = new Set(['where', 'select', 'all', 'exists', 'iif', 'repeat', 'aggregate']);
const FILTERING = new Set('where first last tail single skip take distinct intersect exclude'.split(' '));

/** The names in an expression that are no element of the types that they are applied to. Such a path is always empty. */
export function unknownNames(expression: Expression, ...contexts: readonly Plan[]): string[] {
  const unknown = new Set<string>();

  function ofType(type: string): Plans {
    const plan = contexts[0]?.registry.typePlan(type.replace(/^FHIR\./, ''));
    return plan && [plan];
  }

  function childPlans(name: string, parents: Plans): Plans {
    // An abstract resource stands for any resource.
    if (!parents || parents.some((plan) => plan.kind === 'resource' && !plan.isConcreteResource)) return undefined;
    const plans = parents.flatMap((plan) => {
      if (plan.kind === 'primitive' && name === 'value') return [plan];
      return plan.field(name)?.properties.map((property) => property.plan) ?? plan.property(name)?.plan ?? [];
    });
    if (plans.length === 0) unknown.add(name);
    return plans.length > 0 ? plans : undefined;
  }

  function visitCall(name: string, [inputTree, ...parameters]: Tree[], self: Plans): Plans {
    const input = inputTree && visit(inputTree, self);
    const inner = name === 'repeat' ? undefined : ITERATING.has(name) ? input : self;
    const [first] = parameters.map((parameter) => visit(parameter, inner));
    if (name === 'select') return first;
    if (name === 'extension') return ofType('Extension');
    if (name === 'union' || name === 'combine') return input && first && [...input, ...first];
    return FILTERING.has(name) ? input : undefined;
  }

  function visit(tree: Tree, self: Plans): Plans {
    switch (tree[0]) {
      case 'this':
        return self;
      case 'variable':
        if (tree[1] === 'context' || (tree[1] === 'resource' && contexts[0]?.kind === 'resource')) return contexts;
        return undefined;
      case 'child': {
        const [, name, input] = tree;
        if (!input && isTypeName(name) && (self?.some((plan) => plan.is(name)) ?? true)) {
          return self?.filter((plan) => plan.is(name));
        }
        return childPlans(name, input ? visit(input, self) : self);
      }
      case 'type':
        visit(tree[2], self);
        return tree[1] === 'is' ? undefined : ofType(tree[3]);
      case 'call':
        return visitCall(tree[1], branchesOf(tree), self);
      case 'operator': {
        const [left, right] = [visit(tree[2], self), visit(tree[3], self)];
        if (tree[1] === '|') return left && right && [...left, ...right];
        return tree[1] === '[]' ? left : undefined;
      }
      default:
        return undefined;
    }
  }

  if (expression.tree) visit(expression.tree, contexts.length > 0 ? contexts : undefined);
  return [...unknown];
}
