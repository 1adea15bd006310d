import { parseCanonical } from '../model/canonical.js';
import { chainSources, type DefinitionSource } from '../model/definitions.js';

export interface VersionSource {
  version: string;
  canonical: string;
  definitions: DefinitionSource;
}

/**
 * One guide version's definitions, with the others behind them. Another version answers `url|version`, by the
 * definition's own version or else by the guide's, and a bare URL only where that version lives under other URLs.
 */
export function acrossVersions(own: VersionSource, all: readonly VersionSource[]): DefinitionSource {
  const others = all.filter((other) => other !== own);
  const every = chainSources([own, ...others].map(({ definitions }) => definitions));
  const elsewhere = others.filter(({ canonical }) => canonical !== own.canonical);
  return {
    find(kind, canonical) {
      const { url, version } = parseCanonical(canonical);
      if (version !== undefined) {
        return every.find(kind, canonical) ?? all.find((one) => one.version === version)?.definitions.find(kind, url);
      }
      const home = elsewhere.find((other) => url.startsWith(`${other.canonical}/`));
      return own.definitions.find(kind, url) ?? home?.definitions.find(kind, url);
    },
    versions: every.versions,
    urls: (kind) => own.definitions.urls(kind),
  };
}
