import type { Rule } from '../../check/rule.js';
import { abstractCode } from './abstract-code.js';
import { allowedMediaTypes } from './allowed-media-types.js';
import { allowedUnits } from './allowed-units.js';
import { binding } from './binding.js';
import { codeSystemContent } from './code-system-content.js';
import { codeSystemProperties } from './code-system-properties.js';
import { coding } from './coding.js';
import { conceptMapCodes } from './concept-map-codes.js';
import { valueSetFilters } from './value-set-filters.js';
import { valueSetIncludes } from './value-set-includes.js';
import { boundParameters, valueSetParameters } from './value-set-parameters.js';

export const terminologyRules: readonly Rule[] = [
  binding,
  coding,
  abstractCode,
  allowedUnits,
  allowedMediaTypes,
  codeSystemContent,
  codeSystemProperties,
  valueSetIncludes,
  valueSetFilters,
  valueSetParameters,
  boundParameters,
  conceptMapCodes,
];
