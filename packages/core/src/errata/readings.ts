import { checkDocument, type Checked, type Request } from '../check/check-document.js';
import type { Settings } from '../issues/settings.js';
import { formatCanonical } from '../model/canonical.js';
import type { Erratum } from '../model/erratum.js';
import type { Realm } from '../model/realm.js';
import type { Shape } from '../model/shape.js';
import type { Registry } from '../plan/registry.js';
import type { Document } from '../read/document.js';
import { rules } from '../rules/index.js';
import { waiving } from './claims.js';
import { identityOf } from './disagreement.js';
import { ErrataIndex } from './errata-index.js';
import { asIntended } from './intended-realm.js';
import { mergeReadings, withFindings } from './merge-readings.js';
import { loneProfile, shortcutFor, type Shortcut } from './shortcut.js';

/** Checks inputs against guides as they were published and, where errata touch them, as they were intended. */
export class Readings {
  private readonly index: ErrataIndex;
  private readonly shortcuts = new Map<Shape, Shortcut | undefined>();
  private madeIntended: Registry | undefined = undefined;

  constructor(
    private readonly published: Registry,
    /** Makes a registry of the same sources over other realms, so that a user's profile inherits what was meant. */
    private readonly registryOver: (realms: readonly Realm[]) => Registry,
  ) {
    this.index = new ErrataIndex(published);
  }

  check(document: Document, settings: Settings, request: Request): Checked {
    const published = checkDocument(document, this.published, rules, settings, request);
    const suspect = settings.errata && !this.index.isEmpty ? this.firstErratumIn(published) : undefined;
    if (!suspect) return published;

    const checkIntended = (excused?: ReadonlySet<string>): Checked =>
      checkDocument(document, this.intended, rules, settings, {
        ...request,
        excuses: (error) => waiving(error, this.index).length > 0 || (excused?.has(identityOf(error)) ?? false),
      });
    const derived = this.shortcutFor(loneProfile(published, document))?.(published.findings, document, settings);
    const intended = derived ? withFindings(published, derived) : checkIntended();
    return mergeReadings({
      published,
      intended,
      checkIntended,
      suspect,
      input: document.value,
      index: this.index,
      settings,
    });
  }

  private get intended(): Registry {
    return (this.madeIntended ??= this.registryOver(this.published.realms.map(asIntended)));
  }

  private firstErratumIn({ shapes, triedShapes }: Checked): Erratum | undefined {
    for (const used of [shapes, triedShapes]) {
      for (const shape of used) {
        const [erratum] = this.index.of(shape);
        if (erratum) return erratum;
      }
    }
    return undefined;
  }

  private shortcutFor(profile: Shape | undefined): Shortcut | undefined {
    if (profile && !this.shortcuts.has(profile)) {
      const intended = this.intended.shape(formatCanonical(profile));
      this.shortcuts.set(profile, intended && shortcutFor(intended, this.published, this.index));
    }
    return profile && this.shortcuts.get(profile);
  }
}
