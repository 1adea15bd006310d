import type { Rule } from '../../rule.js';

export const terminologyRules: readonly Rule[] = [];
