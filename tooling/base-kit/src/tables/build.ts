import { writeBase } from '../build-base.js';
import { COMMON_CORRECTIONS } from '../corrections/index.js';
import { buildDefinitions } from './read/definitions.js';
import type { TabledRelease } from './release.js';

/** Builds the package in the working folder from its tables. */
export async function buildFromTables(release: TabledRelease): Promise<void> {
  const own = release.corrections.filter(({ isOfContext }) => !isOfContext);
  const common = COMMON_CORRECTIONS.filter(({ published }) => !own.some((one) => one.published === published));
  await writeBase(buildDefinitions('table', release), [...own, ...common]);
}
