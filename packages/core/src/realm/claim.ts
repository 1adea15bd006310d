import { CORE_STRUCTURES, parseCanonical } from '../model/canonical.js';
import type { RealmManifest } from '../model/manifest.js';

/** Whether a profile's URL belongs to a realm, and the guide version that it points to, unless that is the default. */
export function claimOf(
  { canonicals, versions }: Pick<RealmManifest, 'canonicals' | 'versions'>,
  profile: string,
): { guideVersion: string | undefined } | undefined {
  const { url, version } = parseCanonical(profile);
  if (url.startsWith(CORE_STRUCTURES) || !canonicals.some((prefix) => url.startsWith(prefix))) return undefined;
  const stated = versions.find((guide) => guide.version === version);
  const own = versions.find(({ canonical }) => canonical !== undefined && url.startsWith(`${canonical}/`));
  const guide = own ?? stated;
  return { guideVersion: guide === versions[0] ? undefined : guide?.version };
}
