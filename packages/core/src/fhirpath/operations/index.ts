import { collectionOperations } from './collections.js';
import { comparisonOperations } from './comparison.js';
import { fhirOperations } from './fhir.js';
import type { Operation } from './operation.js';
import { scalarOperations } from './scalars.js';
import { stringOperations } from './strings.js';

/** Where HL7's engine and `fhirpath` differ, these answer as HL7's does. */
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    ...collectionOperations,
    ...comparisonOperations,
    ...fhirOperations,
    ...scalarOperations,
    ...stringOperations,
  }),
);
