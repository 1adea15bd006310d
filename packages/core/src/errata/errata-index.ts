import { formatCanonical } from '../model/canonical.js';
import type { Erratum } from '../model/erratum.js';
import type { Shape } from '../model/shape.js';
import type { Registry } from '../plan/registry.js';
import { versionHolding, versionsOf } from './intended-realm.js';

/** Which errata touch which of a registry's profiles. */
export class ErrataIndex {
  readonly isEmpty: boolean;
  private readonly urls: ReadonlySet<string>;
  private readonly known = new Map<Shape, readonly Erratum[]>();

  constructor(private readonly published: Registry) {
    const errata = published.realms.flatMap(versionsOf).flatMap((version) => version.errata);
    this.urls = new Set(errata.flatMap(({ profiles }) => profiles));
    this.isEmpty = errata.length === 0;
  }

  /** Those of a profile in either reading, and of the profiles that it derives from. */
  of(shape: Shape | undefined): readonly Erratum[] {
    if (!shape?.isProfile) return [];
    let errata = this.known.get(shape);
    if (!errata) {
      // Set first, so that profiles that derive from each other end.
      this.known.set(shape, []);
      const parent = shape.base === undefined ? undefined : this.published.shape(shape.base);
      this.known.set(shape, (errata = [...this.statedFor(shape), ...this.of(parent)]));
    }
    return errata;
  }

  private statedFor(shape: Shape): Erratum[] {
    const published = this.urls.has(shape.url) && this.published.shape(formatCanonical(shape));
    if (!published) return [];
    const [version] = this.published.realms.flatMap((realm) => versionHolding(realm, 'shape', published) ?? []);
    return version?.errata.filter(({ profiles }) => profiles.includes(shape.url)) ?? [];
  }
}
