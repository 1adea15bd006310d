import type { RealmManifest } from '@fhir-realms/core';
export interface InstalledRealm {
  manifest: RealmManifest;
  packageName: string;
  packageVersion: string;
  folder: string;
}
/** The realms in the user's project, then those beside this program. Finding them imports none. */
export declare class InstalledRealms {
  private readonly starts;
  /** Is told of a realm whose manifest cannot be read, which is then left out. Without it, that throws. */
  private readonly onFault?;
  private names;
  private likely;
  private unlikely;
  constructor(
    starts?: readonly string[],
    /** Is told of a realm whose manifest cannot be read, which is then left out. Without it, that throws. */
    onFault?: ((fault: Error) => void) | undefined,
  );
  all(): InstalledRealm[];
  filter(matches: (realm: InstalledRealm) => boolean): InstalledRealm[];
  /** By the realm's name or its package's. */
  named(name: string): InstalledRealm;
  /** The folder of any installed package. */
  folderOf(packageName: string): string | undefined;
  private likelyRealms;
  private unlikelyRealms;
  private read;
  /** Folders by package name. The nearest copy wins, as it does for an import. */
  private packages;
}
