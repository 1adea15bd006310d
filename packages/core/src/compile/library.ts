import { inlineCodeSystem } from '../definitions/legacy-terminology.js';
import { parseCanonical } from '../model/canonical.js';
import { DEFINITION_KINDS, DEFINITION_TYPES, type DefinitionKind } from '../model/definitions.js';
import { objectAt, objectsAt, stringAt, type JsonObject } from '../model/json.js';
import { latestFirst } from '../model/version.js';

const KINDS = new Map<unknown, DefinitionKind>(DEFINITION_KINDS.map((kind) => [DEFINITION_TYPES[kind], kind]));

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

  *entries(): Generator<[DefinitionKind, JsonObject]> {
    for (const [kind, shelf] of this.shelves) for (const json of [...shelf.values()].flat()) yield [kind, json];
  }

  /** Takes the place of one with the same URL and version. */
  shelve(kind: DefinitionKind, json: JsonObject): void {
    if (!this.shelves.has(kind)) this.shelves.set(kind, new Map());
    const url = String(json['url']);
    const all = [json, ...this.versions(kind, url).filter(({ version }) => version !== json['version'])];
    all.sort((one, other) => latestFirst(stringAt(one, 'version'), stringAt(other, 'version')));
    this.shelves.get(kind)?.set(url, all);
  }

  private add(resource: JsonObject): void {
    const { resourceType, id } = resource;
    if (resourceType === 'Bundle') {
      for (const entry of objectsAt(resource, 'entry')) this.add(objectAt(entry, 'resource') ?? {});
    }
    const codeSystem = resourceType === 'ValueSet' && inlineCodeSystem(resource);
    if (codeSystem) this.add(codeSystem);
    const kind = KINDS.get(resourceType);
    const url = stringAt(resource, 'url') ?? (typeof id === 'string' ? `${resourceType}/${id}` : undefined);
    if (!kind || url === undefined) return;
    const json = resource['url'] === url ? resource : { ...resource, url };
    this.shelve(kind, json);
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
