import { parseCanonical } from '../../model/canonical.js';
import type { Discriminator, ElementShape } from '../../model/shape.js';
import { sortedJson } from '../../model/sorted-json.js';
import { isExtensionList } from '../../snapshot/tree.js';

type Children = (element: ElementShape) => ElementShape[];

/** Where one element's slicing is looser than another's. */
export function slicingLacked({ slicing: own }: ElementShape, { slicing: other }: ElementShape): (string | false)[] {
  if (!other) return [];
  const has = ({ type, path }: Discriminator): boolean =>
    own?.discriminators.some((one) => one.type === type && one.path === path) ?? false;
  return [
    other.rules !== 'open' && own?.rules !== other.rules && `slicing.rules = ${other.rules}`,
    !!other.ordered && !own?.ordered && 'slicing.ordered = true',
    ...other.discriminators.map((one) => !has(one) && `slicing.discriminator = ${one.type}:${one.path}`),
  ];
}

/** Slices of two profiles are the same if they state the same at each discriminator. Failing that, their names tell. */
export function isSameSlice(
  one: ElementShape,
  other: ElementShape,
  discriminators: readonly Discriminator[],
  childrenOf: Children,
): boolean {
  const pairs = discriminators.map((by) => [one, other].map((slice) => statedAt(slice, by, childrenOf)));
  const known = pairs.filter((pair) => !pair.includes(undefined));
  if (known.some(([first, second]) => first !== second)) return false;
  return (known.length > 0 && known.length === pairs.length) || one.sliceName === other.sliceName;
}

function statedAt(slice: ElementShape, { type, path }: Discriminator, childrenOf: Children): string | undefined {
  const profile = slice.types?.[0]?.profiles?.[0];
  if (isExtensionList(slice) && path === 'url' && profile) return sortedJson(parseCanonical(profile).url);
  let element: ElementShape | undefined = slice;
  for (const step of path.split('.').filter((one) => one !== '$this')) {
    element = element && childrenOf(element).find(({ name }) => name === step || name === `${step}[x]`);
  }
  if (type === 'type') return element?.types?.map(({ code }) => code).join();
  const value = type === 'value' || type === 'pattern' ? (element?.fixed ?? element?.pattern) : undefined;
  return value && sortedJson(value.value);
}
