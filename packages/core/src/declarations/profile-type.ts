import type { Field, Property } from '../plan/field.js';
import type { Plan } from '../plan/plan.js';
import type { Registry } from '../plan/registry.js';
import { extrasKeyOf, isRequiredByBase, memberOf } from './base-types.js';
import { boundCodes } from './codes.js';
import { typeNameOf, unionOf } from './names.js';
import { readProperty, statedValues, type PropertyReading, type Reading } from './reading.js';

/** Each `OneOf` multiplies the members of a union. Past this many the compiler crawls, so the rest stay optional. */
const MOST_MEMBERS = 256;

/** The same place in each reading of a guide. A value that any of them accepts is valid, so it must fit the type. */
type Readings<Kind = Reading> = readonly Kind[];

interface Context {
  /** Whether a user's setting may replace this fixed text. */
  isSetting(text: string): boolean;
  /** The plans being written, so that a recursive profile ends. */
  above: readonly Plan[];
}

interface Narrowing {
  changed: string[];
  prohibited: string[];
  oneOfs: string[][];
}

/** A profile's TypeScript type and its base's, in terms of `$fhir` (`baseDeclarations`) and `$core` (the zod entry). */
export function profileType(
  url: string,
  registries: readonly Registry[],
  isSetting: Context['isSetting'],
): { type: string; base: string } {
  const readings = registries.flatMap((registry) => {
    const shape = registry.shape(url);
    return shape ? [{ plan: registry.plan(shape.type, [registry.layer(shape)]), inherited: [] }] : [];
  });
  const base = readings[0] ? baseTypeOf(readings[0].plan) : 'never';
  return { type: narrowType(readings, { isSetting, above: [] }) ?? base, base };
}

function baseTypeOf(plan: Plan): string {
  return (plan.kind === 'primitive' ? '' : '$fhir.') + typeNameOf(plan);
}

/** Absent where the base's type says it all. */
function narrowType(readings: Readings, context: Context): string | undefined {
  const plan = readings[0]?.plan;
  if (!plan || context.above.includes(plan)) return undefined;
  if (plan.kind === 'primitive') return narrowPrimitive(plan, readings, context);
  if (plan.kind === 'resource' && !plan.isConcreteResource) return narrowResource(readings, context);
  const isProfiled = plan.layers.some(({ shape }) => shape.isProfile) || readings[0]?.inherited.length;
  if (!isProfiled) return undefined;

  const narrowing: Narrowing = { changed: [], prohibited: [], oneOfs: [] };
  for (const field of plan.fields)
    narrowField(field, readings, narrowing, { ...context, above: [...context.above, plan] });
  return write(baseTypeOf(plan), narrowing);
}

function narrowPrimitive(plan: Plan, readings: Readings, { isSetting }: Context): string | undefined {
  const lists = readings.map((reading) => {
    const value = statedValues(reading)[0]?.value;
    const isLiteral = typeof value === typeNameOf(plan) && !(typeof value === 'string' && isSetting(value));
    return isLiteral ? [value] : boundCodes(reading.plan);
  });
  if (lists.includes(undefined)) return undefined;
  const own = plan.stated.filter(({ shape }) => !shape.isProfile);
  const [type, base] = [lists.flat(), boundCodes(plan.registry.plan(plan.type, own)) ?? []].map((values) =>
    unionOf(values.map((value) => JSON.stringify(value))),
  );
  return type === base ? undefined : type;
}

function narrowResource(readings: Readings, context: Context): string | undefined {
  const codes = readings.flatMap(
    ({ plan }) => plan.stated.at(-1)?.element.types?.map(({ code }) => code) ?? 'Resource',
  );
  if (!codes.every((code) => readings[0]?.plan.registry.resourcePlan(code))) return undefined;
  const types = codes.map((code) => {
    const typed = readings.map(({ plan, inherited }) => ({ plan: plan.registry.plan(code, plan.stated), inherited }));
    return narrowType(typed, context) ?? `$fhir.${code}`;
  });
  return unionOf(types);
}

function narrowField(field: Field, parents: Readings, narrowing: Narrowing, context: Context): void {
  const variants = field.properties.map((property) => ({
    property,
    readings: parents.map((parent) => readProperty(parent, parent.plan.property(property.key) ?? property)),
  }));
  const allowed = variants.filter(({ readings }) => !readings.every(({ isProhibited }) => isProhibited));
  for (const variant of variants)
    if (!allowed.includes(variant)) narrowing.prohibited.push(...keysOf(variant.property));

  const isRequired = allowed.some(({ readings }) => readings.every((reading) => reading.isRequired));
  const keys = allowed.flatMap(({ property, readings }) =>
    isRequiredByBase(field) || readings.every(({ needsValue }) => needsValue) ? [property.key] : keysOf(property),
  );
  const isPlainlyRequired = isRequired && keys.length === 1;
  if (isRequired && keys.length > 1) narrowing.oneOfs.push(keys);

  for (const { property, readings } of allowed) {
    const type = narrowSlices(readings, context) ?? narrowType(readings, context);
    if (type === undefined && isPlainlyRequired === isRequiredByBase(field)) continue;
    const codes = boundCodes(property.plan)?.map((code) => JSON.stringify(code));
    const item = type ?? (codes ? unionOf(codes) : baseTypeOf(property.plan));
    narrowing.changed.push(memberOf(property.key, item, field, isPlainlyRequired));
  }
}

function keysOf(property: Property): string[] {
  return [property.key, extrasKeyOf(property)].filter((key) => key !== undefined);
}

/** Where every reading closes a list to the same slices, an item is one of those. */
function narrowSlices(readings: Readings<PropertyReading>, context: Context): string | undefined {
  const ids = readings.map(({ slices }) => slices?.map(({ element }) => element.id).join());
  if (!ids[0] || ids.some((other) => other !== ids[0])) return undefined;
  const types = (readings[0]?.slices ?? []).map((_, index) =>
    narrowType(
      readings.map(({ plan, inherited, slices }) => ({
        plan: slices?.[index] ? plan.with(slices[index]) : plan,
        inherited,
      })),
      context,
    ),
  );
  return types.every((type) => type !== undefined) ? unionOf(types) : undefined;
}

function write(base: string, { changed, prohibited, oneOfs }: Narrowing): string | undefined {
  const quoted = (keys: readonly string[]): string => unionOf(keys.map((key) => `"${key}"`));
  const members = changed.map((member) => `\n${member}`.replaceAll('\n', '\n  ')).join('');
  const parameters = [base, members ? `{${members}\n}` : '{}', ...(prohibited.length > 0 ? [quoted(prohibited)] : [])];
  let size = 1;
  const parts = [
    changed.length + prohibited.length > 0 ? `$core.Narrowed<${parameters.join(', ')}>` : base,
    ...oneOfs.filter(({ length }) => (size *= length) <= MOST_MEMBERS).map((keys) => `$core.OneOf<${quoted(keys)}>`),
  ];
  const type = parts.join(' & ');
  return type === base ? undefined : type;
}
