import { objectAt, stringAt, type JsonValue } from '../../model/json.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import { parseReference } from './parse.js';

/** Finds a Bundle's entries by reference: https://hl7.org/fhir/R4/bundle.html#references */
export class BundleIndex {
  readonly type: string | undefined;
  readonly entries: readonly Node[];
  private readonly byFullUrl = new Map<string, Node[]>();
  private readonly byTypeAndId = new Map<string, Node[]>();
  private readonly findsEntriesById: boolean;

  constructor(bundle: Node) {
    this.type = stringAt(bundle.value, 'type');
    this.entries = childrenOf(bundle, 'entry');
    this.findsEntriesById = bundle.plan.registry.base.findsEntriesById === true;
    for (const entry of this.entries) {
      const resource = objectAt(entry.value, 'resource');
      if (!resource) continue;
      const id = stringAt(resource, 'id');
      const version = stringAt(resource['meta'], 'versionId');
      file(this.byFullUrl, fullUrlOf(entry), version, entry);
      file(this.byTypeAndId, id && `${stringAt(resource, 'resourceType')}/${id}`, version, entry);
    }
  }

  /** The entries that a reference names, when made from the entry with the given `fullUrl`. */
  matches(reference: string, fromUrl: string | undefined): readonly Node[] {
    const [target = ''] = reference.split('#', 1);
    if (isAbsoluteUri(target)) return this.byFullUrl.get(target) ?? [];
    const base = fromUrl && parseReference(fromUrl)?.base;
    const found = base ? this.byFullUrl.get(base + target) : undefined;
    return found ?? (this.findsEntriesById ? this.byTypeAndId.get(target) : undefined) ?? [];
  }

  /** The entry that a relative reference which matches none was probably meant for. */
  nearMiss(reference: string): Node | undefined {
    const parsed = parseReference(reference);
    if (parsed?.base !== '') return undefined;
    return (this.byTypeAndId.get(`${parsed.type}/${parsed.id}`) ?? this.byFullUrl.get(`urn:uuid:${parsed.id}`))?.[0];
  }
}

export function fullUrlOf(entry: { value: JsonValue | undefined } | undefined): string | undefined {
  return stringAt(entry?.value, 'fullUrl');
}

export function resourceIn(entry: Node | undefined): Node | undefined {
  return entry && childOf(entry, 'resource');
}

function file(index: Map<string, Node[]>, key: string | undefined, version: string | undefined, entry: Node): void {
  if (!key) return;
  for (const name of version === undefined ? [key] : [key, `${key}/_history/${version}`]) {
    const entries = index.get(name);
    if (entries) entries.push(entry);
    else index.set(name, [entry]);
  }
}
