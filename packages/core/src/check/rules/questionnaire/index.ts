import type { Rule } from '../../rule.js';

export const questionnaireRules: readonly Rule[] = [];
