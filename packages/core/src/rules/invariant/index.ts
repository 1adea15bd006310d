import type { Rule } from '../../check/rule.js';
import { containedUsed } from './contained-used.js';
import { invariants } from './invariants.js';

export const invariantRules: readonly Rule[] = [invariants, containedUsed];
