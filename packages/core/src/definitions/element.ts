import { CORE_STRUCTURES } from '../model/canonical.js';
import type { Expression } from '../model/expression.js';
import { objectAt, objectsAt, stringAt, stringsAt, type JsonObject, type JsonValue } from '../model/json.js';
import type { Binding, Discriminator, ElementShape, Invariant, Slicing } from '../model/shape.js';
import { readBinding } from './binding.js';
import { compact, flag } from './compact.js';
import { choiceAt, coreExtension, extensionValues, R5_ELEMENT, TOOLS_STRUCTURES, urlIn } from './extensions.js';
import { readTypes } from './types.js';

export type ExpressionParser = (text: string) => Expression;

/** What one ElementDefinition says. Here an absent `min` or `max` is unstated, and an unbounded `max` is infinite. */
export interface Statement extends Omit<
  ElementShape,
  'id' | 'name' | 'sliceName' | 'children' | 'slices' | 'slicing' | 'binding'
> {
  slicing?: Partial<Slicing>;
  binding?: Partial<Binding>;
}

/** These hold on every element and every extension, and are checked by code. Their wording varies with the release. */
const BUILT_IN_INVARIANTS = new Map([
  ['ele-1', /^(hasValue\(\) (or|\|) )?\(?children\(\)\.count\(\) ?> ?id\.count\(\)\)?( or \$this is Parameters)?$/],
  ['ext-1', /^extension\.exists\(\) ?(!=|xor) ?value\.exists\(\)$/],
]);

const RULE_EXTENSIONS = [
  ...[
    'elementdefinition-allowedUnits',
    'maxDecimalPlaces',
    'maxSize',
    'mimeType',
    'narrative-language-control',
    'narrative-source-control',
  ].map((name) => CORE_STRUCTURES + name),
  ...['elementdefinition-date-rules', 'elementdefinition-string-format', 'id-expectation'].map(
    (name) => TOOLS_STRUCTURES + name,
  ),
];

export function readStatement(element: JsonObject, parse: ExpressionParser): Statement {
  const baseMax = readMax(objectAt(element, 'base'));
  return compact<Statement>({
    min: integerOf(element['min']),
    max: readMax(element),
    repeats: flag(baseMax !== undefined && baseMax > 1),
    types: readTypes(element),
    contentReference: urlIn(coreExtension(element, 'contentReferenceProfile')) ?? stringAt(element, 'contentReference'),
    slicing: readSlicing(objectAt(element, 'slicing')),
    fixed: choiceAt(element, 'fixed'),
    pattern: choiceAt(element, 'pattern'),
    minValue: choiceAt(element, 'minValue'),
    maxValue: choiceAt(element, 'maxValue'),
    minLength: integerOf(coreExtension(element, 'minLength')),
    maxLength: integerOf(element['maxLength']),
    regex: readRegex(element),
    binding: readBinding(element),
    invariants: objectsAt(element, 'constraint').flatMap((constraint) => readInvariant(constraint, parse)),
    mustSupport: flag(element['mustSupport']),
    isModifier: flag(element['isModifier']),
    xmlAttribute: flag(stringsAt(element, 'representation').includes('xmlAttr')),
    mustHaveValue: flag(laterProperty(element, 'mustHaveValue')[0]),
    valueAlternatives: laterProperty(element, 'valueAlternatives').filter((url) => typeof url === 'string'),
    ruleExtensions: readRuleExtensions(element),
  });
}

export function readMax(holder: JsonObject | undefined): number | undefined {
  return holder?.['max'] === '*' ? Infinity : integerOf(holder?.['max']);
}

function integerOf(value: JsonValue | undefined): number | undefined {
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isInteger(number) ? number : undefined;
}

/** A property of R5, which earlier releases write as an extension. */
function laterProperty(element: JsonObject, name: string): JsonValue[] {
  return [element[name] ?? [], extensionValues(element, R5_ELEMENT + name)].flat();
}

function readSlicing(slicing: JsonObject | undefined): Partial<Slicing> | undefined {
  if (!slicing) return undefined;
  const discriminators = objectsAt(slicing, 'discriminator').map((one) => ({
    type: (stringAt(one, 'type') ?? 'value') as Discriminator['type'],
    path: stringAt(one, 'path') ?? '$this',
  }));
  const rules = (['open', 'closed', 'openAtEnd'] as const).find((one) => one === slicing['rules']);
  return compact({ discriminators, rules, ordered: flag(slicing['ordered']) });
}

function readRegex(element: JsonObject): string | undefined {
  // On the value of a primitive type it restates that type's format.
  const isFormat = /^[a-z]\w*\.value$/.test(stringAt(objectAt(element, 'base'), 'path') ?? '');
  const holders = isFormat ? [element] : [element, ...objectsAt(element, 'type')];
  return holders.map((holder) => coreExtension(holder, 'regex')).find((regex) => typeof regex === 'string');
}

function readInvariant(constraint: JsonObject, parse: ExpressionParser): Invariant[] {
  const key = stringAt(constraint, 'key') ?? '';
  const text = stringAt(constraint, 'expression');
  const xpath = stringAt(constraint, 'xpath');
  if (text ? BUILT_IN_INVARIANTS.get(key)?.test(text) : !xpath || BUILT_IN_INVARIANTS.has(key)) return [];
  return [
    compact<Invariant>({
      key,
      severity: constraint['severity'] === 'warning' ? 'warning' : 'error',
      bestPractice: flag(coreExtension(constraint, 'elementdefinition-bestpractice')),
      human: stringAt(constraint, 'human'),
      expression: text ? parse(text) : { text: xpath ?? '', isXPath: true },
    }),
  ];
}

export function readRuleExtensions(holder: JsonObject): Record<string, JsonValue[]> | undefined {
  if (!holder['extension']) return undefined;
  const found = compact(Object.fromEntries(RULE_EXTENSIONS.map((url) => [url, extensionValues(holder, url)])));
  return Object.keys(found).length > 0 ? found : undefined;
}
