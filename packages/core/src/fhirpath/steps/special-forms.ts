// The functions that look at how their parameters are written, or take any number of them.
import type { Tree } from '../../model/expression.js';
import type { JsonObject, JsonValue } from '../../model/json.js';
import { Node } from '../../plan/node.js';
import type { Plan } from '../../plan/plan.js';
import { NONE, singleOf, valueOf, type Item, type Items } from '../item.js';
import { orderOf } from '../operations/comparison.js';
import { textOf } from '../operations/strings.js';
import { typeOf } from '../operations/types.js';
import { Quantity } from '../quantity.js';
import { isDefined } from '../scope.js';
import { Failure } from '../stop.js';
import { isTypeName } from '../tree.js';
import { at, bindsThis } from './iterations.js';
import type { Step } from './step.js';

interface Compiler {
  /** For an input, whose variables live on. */
  path(tree: Tree): Step;
  whole(tree: Tree): Step;
}

/** Nothing where the parameters do not fit. */
type SpecialForm = (input: Tree, parameters: Tree[], compile: Compiler) => Step | undefined;

/** A key with a minus sign sorts downwards, whatever its type. An empty key comes first. */
const sort: SpecialForm = (inputTree, parameters, compile) => {
  const input = compile.path(inputTree);
  const keys = (parameters.length > 0 ? parameters : [['this'] as Tree]).map((key) =>
    key[0] === 'call' && key[1] === '-'
      ? { sign: -1, step: compile.whole(key[2]) }
      : { sign: 1, step: compile.whole(key) },
  );
  return (self, scope) => {
    const compare = (one: Item | undefined, other: Item | undefined, sign: number): number =>
      one === undefined || other === undefined
        ? Number(other === undefined) - Number(one === undefined)
        : sign * (orderOf(one, other, scope.host) ?? 0);
    return input(self, scope)
      .map((item, index) => ({ item, by: keys.map(({ step }) => singleOf(at(step, item, index, scope))) }))
      .sort((a, b) => keys.reduce((order, { sign }, key) => order || compare(a.by[key], b.by[key], sign), 0))
      .map(({ item }) => item);
  };
};

const coalesce: SpecialForm = (_, parameters, compile) => {
  const options = parameters.map(compile.whole);
  return (self, scope) => options.reduce((found, option) => (found.length > 0 ? found : option(self, scope)), NONE);
};

/** No variable that an expression can name. */
const INPUT = '\0';

const defineVariable: SpecialForm = (inputTree, [nameTree, valueTree = ['this'], surplus], compile) => {
  if (!nameTree || surplus) return undefined;
  const [input, naming, value] = [compile.path(inputTree), compile.whole(nameTree), compile.whole(onInput(valueTree))];
  return (self, scope) => {
    const items = input(self, scope);
    const outer = scope.variables;
    const name = textOf(naming(self, scope));
    if (name === undefined || isDefined(name, scope)) throw new Failure();
    scope.variables = (asked) => (asked === INPUT ? items : outer?.(asked));
    const defined = value(self, scope);
    scope.variables = (asked) => (asked === name ? defined : outer?.(asked));
    return items;
  };
};

/** A variable's value starts from the whole input, where any other parameter starts from one item. */
function onInput(tree: Tree): Tree {
  if (tree[0] === 'this') return ['variable', INPUT];
  if (tree[0] === 'child' && !tree[2]) {
    return isTypeName(tree[1])
      ? ['type', 'ofType', ['variable', INPUT], tree[1]]
      : ['child', tree[1], ['variable', INPUT]];
  }
  const keepsOwn = (branch: number): boolean =>
    bindsThis(tree, branch) || (tree[1] === 'defineVariable' && branch === 2);
  return tree.map((part, index) => (Array.isArray(part) && !keepsOwn(index - 2) ? onInput(part) : part)) as Tree;
}

/** `Coding { code: 'a' }` */
const instance: SpecialForm = ([, type], parameters, compile) => {
  const steps = parameters.map(compile.whole);
  return (self, scope) => {
    const plan = scope.host.registry.typePlan(String(type).replace(/^FHIR\./, ''));
    if (!plan) throw new Failure();
    const content: JsonObject = plan.kind === 'resource' ? { resourceType: plan.type } : {};
    const results = steps.map((step) => step(self, scope));
    for (let index = 0; index < results.length; index += 2) {
      setElement(content, plan, textOf(results[index] ?? NONE) ?? '', results[index + 1] ?? NONE);
    }
    return [new Node(plan, plan.kind === 'primitive' ? content['value'] : content)];
  };
};

function setElement(content: JsonObject, plan: Plan, name: string, items: Items): void {
  const [first] = items;
  if (first === undefined) return;
  const field = plan.field(name);
  const type = typeOf(first).name.toLowerCase();
  const property = field?.isChoice
    ? field.properties.find((one) => one.type.toLowerCase() === type)
    : field?.properties[0];
  if (!property && !(plan.kind === 'primitive' && name === 'value')) throw new Failure();
  content[property?.key ?? name] = field?.repeats ? items.map(toJson) : toJson(singleOf(items) ?? first);
}

function toJson(item: Item): JsonValue {
  if (item instanceof Quantity) return { value: item.value.toNumber(), system: item.system, code: item.code };
  return (item instanceof Node ? item.value : valueOf(item)) ?? null;
}

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({ sort, coalesce, defineVariable, '{}': instance }),
);
