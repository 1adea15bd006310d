import { CORE_STRUCTURES } from '../../model/canonical.js';
import type { ElementShape } from '../../model/shape.js';
import type { Layer } from '../../plan/layer.js';
import type { Registry } from '../../plan/registry.js';
import type { Step } from './path.js';

/** The layers that speak of the values one step below an element. */
export function layersBelow(layer: Layer, step: Step, registry: Registry): Layer[] {
  switch (step.kind) {
    case 'child':
      return childLayers(layer, step.name, registry).flatMap((child) => [child, ...requiredSlices(child, registry)]);
    case 'extension':
      return childLayers(layer, 'extension', registry)
        .flatMap((child) => slicesOf(child, registry))
        .filter((slice) => urlOfSlice(slice, registry) === step.url);
    case 'ofType':
      return [...slicesOf(layer, registry), layer].filter(({ element }) => hasType(element, step.type));
    case 'resolve':
      return targetsOf(layer.element).flatMap((canonical) => registry.layerAt(canonical) ?? []);
  }
}

export function layersAt(layer: Layer, steps: readonly Step[], registry: Registry): Layer[] {
  return steps.reduce((layers, step) => layers.flatMap((one) => layersBelow(one, step, registry)), [layer]);
}

/** The profiles that a path leads through, and that are not loaded. */
export function missingProfiles(layer: Layer, [step, ...rest]: readonly Step[], registry: Registry): string[] {
  const named = step?.kind === 'resolve' ? targetsOf(layer.element) : profilesOf(layer.element);
  const below = step ? layersBelow(layer, step, registry).flatMap((one) => missingProfiles(one, rest, registry)) : [];
  return [...named.filter((canonical) => !registry.layerAt(canonical)), ...below];
}

export function slicesOf({ shape, element }: Layer, registry: Registry): Layer[] {
  return (element.slices ?? []).map((slice) => registry.layer(shape, slice));
}

export function targetsOf(element: ElementShape): string[] {
  return element.types?.flatMap((type) => type.targetProfiles ?? []) ?? [];
}

export function profilesOf(element: ElementShape): string[] {
  return element.types?.flatMap((type) => type.profiles ?? []) ?? [];
}

/** The profile that every value of an element meets, where there is just one. */
export function soleProfileOf({ element }: Layer, registry: Registry): Layer | undefined {
  const [profile, ...others] = profilesOf(element);
  return profile !== undefined && others.length === 0 ? registry.layerAt(profile) : undefined;
}

/** Known from the canonical alone, so a slice still matches when the extension's definition is not loaded. */
export function extensionUrlOf(element: ElementShape): string | undefined {
  const url = element.children?.find((child) => child.name === 'url');
  const stated = (url?.fixed ?? url?.pattern)?.value;
  if (typeof stated === 'string') return stated;
  const [profile] = hasType(element, 'Extension') ? profilesOf(element) : [];
  return profile?.replace(/\|[^#]*/, '');
}

/** A profile of another extension keeps that one's URL, and a part its name. The specification's own stay unopened. */
export function urlOfSlice(slice: Layer, registry: Registry): string | undefined {
  const url = extensionUrlOf(slice.element);
  const profile =
    url === undefined || (url.startsWith(CORE_STRUCTURES) && !url.includes('#'))
      ? undefined
      : soleProfileOf(slice, registry);
  return (profile && !slice.element.children && extensionUrlOf(profile.element)) || url;
}

function hasType(element: ElementShape, type: string): boolean {
  return element.types?.some(({ code }) => code === type) ?? false;
}

/** The slices that say something of every instance: the required ones, or a choice's only possible one. */
function requiredSlices(layer: Layer, registry: Registry): Layer[] {
  const isOnlyType = layer.element.name.endsWith('[x]') && layer.element.types?.length === 1;
  return slicesOf(layer, registry).filter(({ element }) => element.min || isOnlyType);
}

function childLayers(layer: Layer, name: string, registry: Registry): Layer[] {
  const profile = soleProfileOf(layer, registry);
  return [layer, ...(profile ? [profile] : [])].flatMap(({ shape, element }) => {
    const child = element.children?.find((one) => one.name === name || isVariantName(one, name));
    if (!child) return [];
    const variant = child.name === name ? undefined : child.slices?.find((slice) => slice.sliceName === name);
    return registry.layer(shape, variant ?? child);
  });
}

function isVariantName({ name: choice, types }: ElementShape, name: string): boolean {
  if (!choice.endsWith('[x]') || !name.startsWith(choice.slice(0, -3))) return false;
  const suffix = name.slice(choice.length - 3).toLowerCase();
  return suffix === '' || (types?.some(({ code }) => code.toLowerCase() === suffix) ?? false);
}
