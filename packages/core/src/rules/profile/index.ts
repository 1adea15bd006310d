import type { Rule } from '../../check/rule.js';
import { allowedType } from './allowed-type.js';
import { decimalPlaces } from './decimal-places.js';
import { length } from './length.js';
import { maxSize } from './max-size.js';
import { mustSupport } from './must-support.js';
import { prose } from './prose.js';
import { range } from './range.js';
import { regex } from './regex.js';
import { statedValue } from './stated-value.js';
import { typeProfile } from './type-profile.js';
import { valuePresence } from './value-presence.js';

export const profileRules: readonly Rule[] = [
  allowedType,
  typeProfile,
  statedValue,
  range,
  length,
  regex,
  decimalPlaces,
  maxSize,
  valuePresence,
  mustSupport,
  prose,
];
