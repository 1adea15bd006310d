export type { Answer } from './answer.js';
export { compareQuantities } from './compare-quantities.js';
export { inValueSet, listCodes, missingFor } from './membership.js';
export { Terminology } from './terminology.js';
export type { Code } from './value-set.js';
