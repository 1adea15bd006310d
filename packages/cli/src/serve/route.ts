import type { InstalledRealms } from '../realms/installed.js';
import { chooseRealm } from '../realms/load.js';
import { Refusal } from './answers.js';

export type Route =
  | { kind: 'validate'; realm: string | undefined; type: string | undefined; id: string | undefined }
  | { kind: 'metadata'; realm: string | undefined }
  | { kind: 'page'; path: string };

export const METHODS: Readonly<Record<Route['kind'], readonly string[]>> = {
  validate: ['POST'],
  metadata: ['GET', 'HEAD'],
  page: ['GET', 'HEAD'],
};

/** A resource type starts with a capital, and a realm's name does not. */
const TYPE = /^[A-Z]/;

/** `[/realm[@version]][/Type[/id]]/$validate` and `[/realm[@version]]/metadata`. All else belongs to the page. */
export function routeOf(path: string, realms: InstalledRealms): Route {
  const segments = path.split('/').filter(Boolean).map(decodeURIComponent);
  const last = segments.pop();
  if (last !== '$validate' && last !== 'metadata') return { kind: 'page', path: [...segments, last].join('/') };
  const named = TYPE.test(segments[0] ?? '') ? undefined : segments.shift();
  const realm = named === undefined ? undefined : realmOf(named, realms);
  const [type, id, extra] = segments;
  if (last === 'metadata' && type === undefined) return { kind: 'metadata', realm };
  if (last === 'metadata' || extra !== undefined) throw new Refusal('request-path');
  return { kind: 'validate', realm, type: type === 'Resource' ? undefined : type, id };
}

/** Every `name@guideVersion` that a path may start with. */
export function realmPaths(realms: InstalledRealms): string[] {
  return realms
    .all()
    .flatMap(({ manifest }) => manifest.versions.map(({ version }) => `${manifest.name}@${version}`))
    .sort();
}

function realmOf(named: string, realms: InstalledRealms): string {
  try {
    chooseRealm(named, realms);
    return named;
  } catch {
    throw new Refusal('request-realm', { found: named, allowed: realmPaths(realms).join(', ') || '—' });
  }
}
