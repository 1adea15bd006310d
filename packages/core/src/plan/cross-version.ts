import { CORE_STRUCTURES, parseCanonical, parseCrossVersionUrl } from '../model/canonical.js';
import { chainSources, type DefinitionKinds, type DefinitionSource } from '../model/definitions.js';
import { memoize } from '../model/memoize.js';
import { childrenOf, outlineAt, type FindOutline, type Outline } from '../model/outline.js';
import type { ElementShape, Shape, TypeShape } from '../model/shape.js';

const EXTENSION = `${CORE_STRUCTURES}Extension`;

/** What carries a value of a type that this release's extensions cannot hold. */
const SUBSTITUTES: Readonly<Record<string, readonly string[]>> = {
  canonical: ['uri'],
  url: ['uri'],
  uuid: ['uri', 'id'],
  integer64: ['string'],
  xhtml: ['string'],
  Age: ['Quantity'],
  Count: ['Quantity'],
  Distance: ['Quantity'],
  Duration: ['Quantity'],
  Money: ['Quantity'],
  CodeableReference: ['CodeableConcept', 'Reference'],
  Resource: ['Reference'],
};

/** Each part is an extension, and has these of its own. */
const NO_PARTS = ['id', 'extension', 'modifierExtension'];

/** The extensions that stand for elements of any release: https://hl7.org/fhir/R5/versions.html#extensions */
export function crossVersionExtensions(base: DefinitionSource): DefinitionSource {
  const shapeAt = memoize((url): Shape | undefined => {
    const named = parseCrossVersionUrl(url);
    if (!named?.path.includes('.') || !base.findOutline) return undefined;
    const element = outlineAt(base.findOutline, named.release, named.path);
    const extension = element && base.find('shape', EXTENSION);
    if (!extension) return undefined;
    const builder = new ExtensionBuilder(base, base.findOutline, url, named.release, extension.root);
    const root = { ...extension.root, ...builder.content('Extension', url, [element], new Map()) };
    if (element.isModifier) root.isModifier = true;
    return { url, name: named.path, type: 'Extension', kind: 'complex-type', isProfile: true, base: EXTENSION, root };
  });
  return {
    ...chainSources([]),
    find(kind, canonical) {
      const shape = kind === 'shape' ? shapeAt(parseCanonical(canonical).url) : undefined;
      return shape as DefinitionKinds[typeof kind] | undefined;
    },
  };
}

/** Like HL7's validator, it takes over an element's types and parts, but not their cardinalities or bindings. */
class ExtensionBuilder {
  private readonly valueTypes: Set<string>;

  constructor(
    private readonly base: DefinitionSource,
    private readonly find: FindOutline,
    private readonly url: string,
    private readonly release: string,
    private readonly extension: ElementShape,
  ) {
    const value = extension.children?.find(({ name }) => name === 'value[x]');
    this.valueTypes = new Set(value?.types?.map(({ code }) => code));
  }

  /**
   * @param elements Several where the types of a choice have parts of one name.
   * @param above The ids of the parts that this one lies in, which ends a recursive structure.
   */
  content(id: string, url: string, elements: Outline[], above: Map<Outline, string>): Pick<ElementShape, 'children'> {
    const own = elements.map((one) => (one.sharedPath && outlineAt(this.find, this.release, one.sharedPath)) || one);
    const types = own.flatMap(({ types, children }) =>
      children.length > 0 ? [] : types.flatMap((one) => this.valueOf(one)),
    );
    const parts = own.flatMap((one) => this.partsOf(one)).filter(({ name }) => !NO_PARTS.includes(name));
    const children = this.extension.children?.map((template): ElementShape => {
      const child = { ...template, id: `${id}.${template.name}` };
      if (child.name === 'url') return { ...child, fixed: { type: 'uri', value: url } };
      if (child.name === 'value[x]') {
        if (types.length === 0) return { ...child, max: 0 };
        const distinct = types.filter((type) => types.find(({ code }) => code === type.code) === type);
        return { ...child, types: distinct, ...(parts.length === 0 && { min: 1 }) };
      }
      if (child.name !== 'extension') return child;
      if (parts.length === 0) return { ...child, max: 0 };
      const slicing = { discriminators: [{ type: 'value' as const, path: 'url' }], rules: 'open' as const };
      return { ...child, slicing, slices: this.slices(child, parts, above) };
    });
    return { children };
  }

  private slices(list: ElementShape, parts: Outline[], above: Map<Outline, string>): ElementShape[] {
    // A choice goes by `value`, and in earlier practice by `value[x]`.
    const namesOf = ({ name }: Outline): string[] => [name.replace('[x]', ''), name];
    return [...new Set(parts.flatMap(namesOf))].map((name) => {
      const elements = parts.filter((part) => namesOf(part).includes(name));
      const id = `${list.id}:${name}`;
      const slice = { id, name: list.name, sliceName: name, repeats: true as const };
      const earlier = elements.length === 1 ? elements.map((one) => above.get(one))[0] : undefined;
      const key = (one: Outline): [Outline, string] => [one, id];
      if (earlier) return { ...slice, types: [{ code: 'Extension', profiles: [`${this.url}#${earlier}`] }] };
      return {
        ...slice,
        types: list.types,
        ...this.content(id, name, elements, new Map([...above, ...elements.map(key)])),
      };
    });
  }

  private valueOf({ code, targets }: Outline['types'][number]): TypeShape[] {
    const codes = this.valueTypes.has(code) ? [code] : (SUBSTITUTES[code] ?? []);
    // A target that this release lacks goes by another name here, so then any will do.
    const profiles = targets?.map((target) => CORE_STRUCTURES + target);
    const targetProfiles = profiles?.every((url) => this.base.find('shape', url)) ? profiles : undefined;
    return codes.map((one) =>
      targetProfiles && one.endsWith('Reference') ? { code: one, targetProfiles } : { code: one },
    );
  }

  /** A datatype that cannot be an extension's value is spelt out in parts, as a backbone element is. */
  private partsOf({ types, children }: Outline): Outline[] {
    if (children.length > 0) return children;
    return types.flatMap(({ code }) => {
      const type = this.valueTypes.has(code) ? undefined : this.find(this.release, code);
      return type?.kind === 'complex' ? childrenOf(this.find, this.release, type) : [];
    });
  }
}
