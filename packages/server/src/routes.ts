import type { Catalogue } from './catalogue.js';
import { Refusal } from './http/answers.js';

export type Route =
  | { kind: 'validate'; realm: string | undefined; type: string | undefined; id: string | undefined }
  | { kind: 'metadata'; realm: string | undefined }
  | { kind: 'page'; path: string };

/** All that the server answers. In a path, `[…]` may be left out and `{…}` is a name of the client's choice. */
export const ROUTES = {
  validate: { methods: ['POST'], path: '[/{realm}][/{type}[/{id}]]/$validate' },
  metadata: { methods: ['GET', 'HEAD'], path: '[/{realm}]/metadata' },
  page: { methods: ['GET', 'HEAD'], path: '/[{file}]' },
} satisfies Record<Route['kind'], { methods: string[]; path: string }>;

const FHIR_ROUTES = ['validate', 'metadata'] as const;

/** A resource type starts with a capital, and a realm's name does not. */
const TYPE = /^[A-Z]/;

/** The last segment tells the route. What no other takes belongs to the page. */
export function routeOf(path: string, catalogue: Catalogue): Route {
  const segments = path.split('/').filter(Boolean).map(decode);
  const last = segments.pop();
  const kind = FHIR_ROUTES.find((name) => ROUTES[name].path.split('/').at(-1) === last);
  if (!kind) return { kind: 'page', path: [...segments, last].join('/') };
  const named = TYPE.test(segments[0] ?? '') ? undefined : segments.shift();
  const realm = named === undefined ? undefined : realmOf(named, catalogue);
  const [type, id, extra] = segments;
  if (kind === 'metadata' && type === undefined) return { kind: 'metadata', realm };
  if (kind === 'metadata' || extra !== undefined) throw new Refusal('request-path');
  return { kind: 'validate', realm, type: type === 'Resource' ? undefined : type, id };
}

/** Every `name@guideVersion` that a path may start with. */
export function realmPaths(catalogue: Catalogue): string[] {
  return catalogue
    .realms()
    .flatMap(({ name, versions }) => versions.map(({ version }) => `${name}@${version}`))
    .sort();
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch (error) {
    throw new Refusal('request-malformed', { cause: (error as Error).message });
  }
}

function realmOf(named: string, catalogue: Catalogue): string {
  try {
    catalogue.releaseOfRealm(named);
    return named;
  } catch {
    throw new Refusal('request-realm', { found: named, allowed: realmPaths(catalogue).join(', ') || '—' });
  }
}
