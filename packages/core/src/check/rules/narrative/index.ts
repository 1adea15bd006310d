import type { Rule } from '../../rule.js';

export const narrativeRules: readonly Rule[] = [];
