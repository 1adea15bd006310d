import { arithmeticOperations } from './arithmetic.js';
import { collectionOperations } from './collections.js';
import { comparisonOperations } from './comparison.js';
import { conversionOperations } from './conversions.js';
import { dateOperations } from './dates.js';
import { fhirOperations } from './fhir.js';
import { mathOperations } from './math.js';
import type { Operation } from './operation.js';
import { precisionOperations } from './precision.js';
import { stringOperations } from './strings.js';

/** Where HL7's engine and the specification differ, these answer as the engine does. */
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries({
    ...arithmeticOperations,
    ...collectionOperations,
    ...comparisonOperations,
    ...conversionOperations,
    ...dateOperations,
    ...fhirOperations,
    ...mathOperations,
    ...precisionOperations,
    ...stringOperations,
  }),
);
