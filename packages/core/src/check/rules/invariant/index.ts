import type { Rule } from '../../rule.js';

export const invariantRules: readonly Rule[] = [];
