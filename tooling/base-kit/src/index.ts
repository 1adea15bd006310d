export { buildBase, writeBase, type Recipe } from './build-base.js';
export { correctInvariants } from './corrections/apply.js';
export { COMMON_CORRECTIONS } from './corrections/index.js';
export { askExistence, mend } from './corrections/mend.js';
export { OF_R4 } from './corrections/of-r4.js';
export { checkRoundTrip, roundTripFault } from './round-trip.js';
export { readStructureDefinitions } from './shapes.js';
export { compareSnapshots } from './snapshot-differences.js';
export { npmPackage, type Source, type Sources } from './sources.js';
