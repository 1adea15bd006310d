import type { Rule } from '../../check/rule.js';
import { derivation } from './derivation.js';
import { enableWhenTargets } from './enable-when-targets.js';
import { response } from './response.js';

export const questionnaireRules: readonly Rule[] = [enableWhenTargets, derivation, response];
