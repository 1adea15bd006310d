import type { Rule } from '../check/rule.js';
import { bundleRules } from './bundle/index.js';
import { definitionRules } from './definition/index.js';
import { extensionRules } from './extension/index.js';
import { invariantRules } from './invariant/index.js';
import { measureRules } from './measure/index.js';
import { narrativeRules } from './narrative/index.js';
import { profileRules } from './profile/index.js';
import { questionnaireRules } from './questionnaire/index.js';
import { referenceRules } from './reference/index.js';
import { resourceRules } from './resource/index.js';
import { searchRules } from './search/index.js';
import { terminologyRules } from './terminology/index.js';
import { valueRules } from './value/index.js';

/** Every rule about a single value, in the order that they run. Structure, formats and slicing are the walk's own. */
export const rules: readonly Rule[] = [
  ...valueRules,
  ...profileRules,
  ...extensionRules,
  ...referenceRules,
  ...terminologyRules,
  ...invariantRules,
  ...narrativeRules,
  ...resourceRules,
  ...bundleRules,
  ...questionnaireRules,
  ...measureRules,
  ...searchRules,
  ...definitionRules,
];
