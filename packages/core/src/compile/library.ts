import { parseCanonical } from '../model/canonical.js';
import type { DefinitionKind } from '../model/definitions.js';
import { objectAt, objectsAt, stringAt, type JsonObject } from '../model/json.js';

const KINDS = new Map<unknown, DefinitionKind>([
  ['StructureDefinition', 'shape'],
  ['ValueSet', 'valueSet'],
  ['CodeSystem', 'codeSystem'],
  ['Questionnaire', 'questionnaire'],
]);

/** Conformance resources as they were given, by kind and URL. */
export class Library {
  private readonly shelves = new Map<DefinitionKind, Map<string, JsonObject[]>>();

  constructor(resources: readonly JsonObject[]) {
    for (const resource of resources) this.add(resource);
  }

  /** The latest first. */
  versions(kind: DefinitionKind, url: string): JsonObject[] {
    return this.shelves.get(kind)?.get(url) ?? [];
  }

  find(kind: DefinitionKind, canonical: string): JsonObject | undefined {
    const { url, version } = parseCanonical(canonical);
    return this.versions(kind, url).find((json) => version === undefined || json['version'] === version);
  }

  urls(kind: DefinitionKind): string[] {
    return [...(this.shelves.get(kind)?.keys() ?? [])];
  }

  private add(resource: JsonObject): void {
    const { resourceType, id } = resource;
    if (resourceType === 'Bundle') {
      for (const entry of objectsAt(resource, 'entry')) this.add(objectAt(entry, 'resource') ?? {});
    }
    const kind = KINDS.get(resourceType);
    const url = stringAt(resource, 'url') ?? (typeof id === 'string' ? `${resourceType}/${id}` : undefined);
    if (!kind || url === undefined) return;
    if (!this.shelves.has(kind)) this.shelves.set(kind, new Map());
    const json = resource['url'] === url ? resource : { ...resource, url };
    const others = this.versions(kind, url).filter(({ version }) => version !== json['version']);
    this.shelves.get(kind)?.set(url, [json, ...others].sort(byLatestVersion));
    if (kind === 'shape') this.addContained(json, url);
  }

  /** A profile's own value sets go by `<its URL>#<id>`. */
  private addContained(profile: JsonObject, url: string): void {
    for (const contained of objectsAt(profile, 'contained')) {
      const { resourceType, id } = contained;
      if (resourceType === 'ValueSet') this.add({ ...contained, url: `${url}#${id}`, version: profile['version'] });
      if (contained['url'] !== undefined) this.add(contained);
    }
  }
}

function byLatestVersion(one: JsonObject, other: JsonObject): number {
  // The `~` puts a release after its own pre-releases, such as `1.0.0-ballot`.
  const sortable = (json: JsonObject): string =>
    (stringAt(json, 'version') ?? '')
      .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
      .replace(/^[\d.]+$/, (all) => `${all}-~`);
  return sortable(one) > sortable(other) ? -1 : Number(sortable(one) < sortable(other));
}
