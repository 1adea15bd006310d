import { DATA_FORMAT, type FhirBase } from '../model/definitions.js';
import type { Realm } from '../model/realm.js';
import { UsageError } from '../model/usage-error.js';

/** Throws, naming the package to upgrade, if a package's compiled data is of no format up to this release's. */
export function checkFormat({ format, packageName }: FhirBase | Realm): void {
  if (format >= 1 && format <= DATA_FORMAT) return;
  const advice =
    format > DATA_FORMAT
      ? 'Upgrade @fhir-realms/core. For the command line, upgrade @fhir-realms/cli, which brings it.'
      : `Upgrade ${packageName}.`;
  throw new UsageError(
    `${packageName} holds compiled data of format ${format}, and this @fhir-realms/core reads up to format ${DATA_FORMAT}. ${advice}`,
  );
}
