import { formatSteps, type PlacedElement, type Step } from '../definitions/steps.js';
import { objectsAt } from '../model/json.js';
import type { ElementShape, Shape } from '../model/shape.js';
import { choiceNamed, isVariantOf, typeNamed } from './choice.js';
import { expand, type ShapeFinder } from './expand.js';
import { DefinitionFault } from './fault.js';
import { copyTree, findSlice, flatten, holderOfSlice, isChoice, isExtensionList, unslicedId } from './tree.js';

const MAX_DEPTH = 64;

/** Like HL7's generator, we take `reported[x]` for an element that is no longer a choice. */
function stemOf(name: string): string {
  return name.replace(/\[x\]$/, '');
}

/** Finds the elements that a differential speaks of in a shape under construction, adding those that are implied. */
export class Locator {
  /** The choices that were given slices, and whether a name such as `valueQuantity` gave them one. */
  readonly slicedChoices = new Map<ElementShape, boolean>();
  private readonly found = new Map<string, ElementShape>();
  private readonly originals = new Map<ElementShape, ElementShape>();
  /** The differential's elements below each place. */
  private readonly below = new Map<string, PlacedElement[]>();

  constructor(
    private readonly shape: Shape,
    differential: readonly PlacedElement[],
    private readonly find: ShapeFinder,
  ) {
    for (const placed of differential) {
      for (let depth = 1; depth < Math.min(placed.steps.length, MAX_DEPTH); depth++) {
        const place = formatSteps(placed.steps.slice(0, depth));
        if (!this.below.has(place)) this.below.set(place, []);
        this.below.get(place)?.push(placed);
      }
    }
  }

  /** The element that the first `depth` steps lead to. */
  locate(placed: PlacedElement, depth = placed.steps.length): ElementShape {
    if (depth === 1) return this.shape.root;
    if (depth > MAX_DEPTH) throw new DefinitionFault('path', `its path has more than ${MAX_DEPTH} parts`, placed);
    const place = formatSteps(placed.steps.slice(0, depth));
    let element = this.found.get(place);
    if (!element) this.found.set(place, (element = this.step(this.locate(placed, depth - 1), placed, depth - 1)));
    return element;
  }

  /** What an element said before the differential changed it. Ask before the first change. */
  original(element: ElementShape): ElementShape {
    if (!this.originals.has(element)) this.originals.set(element, { ...element });
    return this.originals.get(element) as ElementShape;
  }

  /** The element that a placed slice is a slice of. */
  locateSliced(placed: PlacedElement): ElementShape | undefined {
    const { name } = placed.steps.at(-1) as Step;
    return this.locate(placed, placed.steps.length - 1).children?.find((child) => child.name === name);
  }

  private step(parent: ElementShape, placed: PlacedElement, depth: number): ElementShape {
    const { name, slice } = placed.steps[depth] as Step;
    const child = this.childOf(parent, placed, depth);
    const mentions = (this.below.get(formatSteps(placed.steps.slice(0, depth))) ?? []).filter(({ steps }) => {
      const other = (steps[depth] as Step).name;
      return other === child.name || (isChoice(child) && isVariantOf(child.name, other));
    });
    const isSoleMention =
      !child.slices &&
      mentions.every(({ steps, json }) => {
        const step = steps[depth] as Step;
        return step.name === name && step.slice === slice && !(json['slicing'] && steps.length === depth + 1);
      });
    if (name !== child.name && isChoice(child)) return this.variant(parent, child, placed, depth, isSoleMention);
    if (slice === undefined) return child;
    const isTyped = isChoice(child) && (typeNamed(child, slice) || objectsAt(mentions[0]?.json, 'type').length === 1);
    // With nothing to tell slices apart, a lone name only labels the element itself.
    if (isSoleMention && !child.slicing && !isExtensionList(child) && !isTyped) return child;
    return findSlice(child, slice) ?? this.addSlice(child, slice, false);
  }

  private childOf(parent: ElementShape, placed: PlacedElement, depth: number): ElementShape {
    const { name } = placed.steps[depth] as Step;
    const named = (): ElementShape | undefined =>
      parent.children?.find((child) => [name, `${name}[x]`, stemOf(name)].includes(child.name));
    if (!named() && parent !== this.shape.root) expand(parent, this.shape, this.find);
    const child = named() ?? (this.shape.isProfile ? choiceNamed(parent, name) : undefined);
    if (child) return child;
    if (this.shape.isProfile) {
      const missing = this.missingProfileAbove(placed, depth);
      if (missing) throw new DefinitionFault('path', `it lies within ${missing}, which is not loaded`, placed, missing);
      const reason = (parent.types?.length ?? 0) > 1 ? ', as it has several types' : '';
      throw new DefinitionFault('path', `${parent.id} has no child "${name}"${reason}`, placed);
    }
    const added = { id: `${parent.id}.${name}`, name };
    (parent.children ??= []).push(added);
    return added;
  }

  /** A profile that is not loaded may narrow a choice or a `Resource` to the type that has the child. */
  private missingProfileAbove(placed: PlacedElement, depth: number): string | undefined {
    const [type, ...others] = this.locate(placed, depth).types ?? [];
    if (others.length === 0 && type?.code !== 'Resource') return undefined;
    const trail = placed.steps.slice(0, depth).map((_, index) => this.locate(placed, index + 1));
    const profiles = trail.flatMap(({ types = [] }) => (types.length === 1 && types[0]?.profiles) || []);
    return profiles.map((profile) => profile.replace(/#.*/, '')).findLast((canonical) => !this.find(canonical));
  }

  /** https://hl7.org/fhir/R4/elementdefinition.html#typesx */
  private variant(
    parent: ElementShape,
    choice: ElementShape,
    placed: PlacedElement,
    depth: number,
    isSoleMention: boolean,
  ): ElementShape {
    const { name } = placed.steps[depth] as Step;
    if (`${name}[x]` === choice.name) return choice;
    const type = typeNamed(choice, name);
    if (!type) throw new DefinitionFault('type', `${choice.id} allows no type that "${name}" could name`, placed);
    // HL7's validator narrows the choice itself within a backbone element's slice or an extension, and slices it elsewhere.
    const isInExtension = isExtensionList(parent) || (parent === this.shape.root && this.shape.type === 'Extension');
    const isInSlice = parent.id.includes(':') && parent.types?.[0]?.code === 'BackboneElement';
    if (isSoleMention && (isInExtension || isInSlice)) return Object.assign(choice, { types: [type] });
    const existing = choice.slices?.find(({ types }) => types?.length === 1 && types[0]?.code === type.code);
    return findSlice(choice, name) ?? existing ?? this.addSlice(choice, name, true);
  }

  private addSlice(element: ElementShape, sliceName: string, isRenamed: boolean): ElementShape {
    const holder = holderOfSlice(element, sliceName);
    const type = isChoice(element) ? typeNamed(element, sliceName) : undefined;
    const fresh = { sliceName, min: undefined, slicing: undefined, slices: undefined, ...(type && { types: [type] }) };
    const slice = copyTree({ ...holder, ...fresh }, unslicedId(element));
    const sources = flatten({ ...holder, slices: undefined });
    flatten(slice).forEach((copy, index) => {
      const original =
        index === 0 ? { ...this.original(holder), ...fresh } : this.originals.get(sources[index] as ElementShape);
      if (original) this.originals.set(copy, original);
    });
    (holder.slices ??= []).push(slice);
    if (isChoice(element) && !this.slicedChoices.has(element)) this.slicedChoices.set(element, isRenamed);
    return slice;
  }
}
