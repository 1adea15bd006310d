import type { Rule } from '../../rule.js';

export const definitionRules: readonly Rule[] = [];
