import type { Rule } from '../../rule.js';
import { containedIds } from './contained-ids.js';
import { observationPractice } from './observation-practice.js';

export const resourceRules: readonly Rule[] = [containedIds, observationPractice];
