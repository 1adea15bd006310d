import { clip } from '../../issues/show.js';
import { parseCanonical } from '../../model/canonical.js';
import { memoize } from '../../model/memoize.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import type { Registry } from '../../plan/registry.js';
import type { Run } from '../run.js';
import { reportBroken } from './broken-profile.js';

/** The shape that an item of `meta.profile` names. If it is not loaded, that has been reported. */
export function claimedShape(claim: Node, run: Run): Shape | undefined {
  if (typeof claim.value !== 'string') return undefined;
  const found = run.registry.service(Claims).find(claim.value);
  if (typeof found !== 'string') return found;
  if (reportBroken(claim.value, claim, run)) return undefined;
  const url = clip(claim.value, 300);
  if (found === '') run.report('not-checked-profile', claim, { url });
  else run.report('not-checked-profile/version', claim, { url, allowed: found });
  return undefined;
}

class Claims {
  constructor(private readonly registry: Registry) {}

  /** The shape, or else a list of the other versions that are held. */
  readonly find = memoize((canonical): Shape | string => {
    const { registry } = this;
    const others = (): Shape[] => registry.definitions.versions('shape', parseCanonical(canonical).url);
    return (
      registry.shape(canonical) ??
      this.ofOwnRelease(canonical) ??
      others()
        .map((one) => one.version)
        .join(', ')
    );
  });

  /** A type may be claimed under its release's number: https://hl7.org/fhir/R4/versioning.html#mp-version */
  private ofOwnRelease(canonical: string): Shape | undefined {
    const [, release, type = ''] =
      /^http:\/\/hl7\.org\/fhir\/(\d\.\d)\/StructureDefinition\/(\w+)$/.exec(canonical) ?? [];
    return this.registry.base.fhirVersion.startsWith(`${release}.`) ? this.registry.typeShape(type) : undefined;
  }
}
