import { stringAt } from '../../model/json.js';
import { childOf, childrenOf, resourceOf, rootResourceOf, type Node } from '../../plan/node.js';
import { BundleIndex, fullUrlOf, resourceIn } from './bundle-index.js';

const PARAMETER_URL = 'http://hl7.org/fhir/StructureDefinition/parameters-fullUrl';

/** The Bundle around a node, and the entry that the node is in. */
export interface BundlePlace {
  index: BundleIndex;
  /** Absent for the Bundle's own elements, such as its signature. */
  entry: Node | undefined;
}

/** Finds what references point to within one input. Each container is indexed once. */
export class Resolver {
  private readonly bundles = new Map<unknown, BundleIndex>();
  private readonly containers = new Map<unknown, Map<string, Node>>();
  private readonly parameters = new Map<unknown, Map<string, Node>>();

  resolve(reference: string, from: Node): Node | undefined {
    if (reference.startsWith('#')) return this.contained(reference.slice(1), from);
    const [target = '', fragment] = reference.includes('#') ? reference.split('#', 2) : [reference];
    const resource = this.inBundle(target, from) ?? this.inParameters(target, from);
    return resource && fragment ? this.contained(fragment, resource) : resource;
  }

  bundleAround(node: Node): BundlePlace | undefined {
    let entry: Node | undefined;
    for (let current = node.parent; current; current = current.parent) {
      if (current.plan.type === 'Bundle') return { index: this.indexOf(current), entry };
      entry = current.property?.key === 'entry' ? current : undefined;
    }
    return undefined;
  }

  indexOf(bundle: Node): BundleIndex {
    return remember(this.bundles, bundle.value, () => new BundleIndex(bundle));
  }

  /** `#` alone is the container: https://hl7.org/fhir/R4/references.html#contained */
  private contained(id: string, from: Node): Node | undefined {
    const container = rootResourceOf(from);
    if (id === '') return container === resourceOf(from) ? undefined : container;
    const byId = remember(this.containers, container.value, () => {
      const resources = childrenOf(container, 'contained').reverse();
      return new Map(resources.map((resource) => [stringAt(resource.value, 'id') ?? '', resource]));
    });
    return byId.get(id);
  }

  private inBundle(reference: string, from: Node): Node | undefined {
    const place = this.bundleAround(from);
    return resourceIn(place?.index.matches(reference, fullUrlOf(place.entry))[0]);
  }

  private inParameters(reference: string, from: Node): Node | undefined {
    for (let current = from.parent; current; current = current.parent) {
      if (current.plan.type !== 'Parameters') continue;
      const holder = current;
      return remember(this.parameters, holder.value, () => indexParameters(childrenOf(holder, 'parameter'))).get(
        reference,
      );
    }
    return undefined;
  }
}

export function isInCollection(node: Node): boolean {
  let current = node.parent;
  while (current && current.plan.type !== 'Bundle' && current.plan.type !== 'Parameters') current = current.parent;
  return current !== undefined;
}

function indexParameters(parameters: readonly Node[], index = new Map<string, Node>()): Map<string, Node> {
  for (const parameter of parameters) {
    indexParameters(childrenOf(parameter, 'part'), index);
    const resource = childOf(parameter, 'resource');
    if (!resource) continue;
    const id = stringAt(resource.value, 'id');
    if (id) index.set(`${resource.plan.type}/${id}`, resource);
    const stated = childrenOf(parameter, 'extension').find(({ value }) => stringAt(value, 'url') === PARAMETER_URL);
    const url = stringAt(stated?.value, 'valueUri');
    if (url) index.set(url, resource);
  }
  return index;
}

function remember<Value>(memory: Map<unknown, Value>, key: unknown, make: () => Value): Value {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = make()));
  return value;
}
