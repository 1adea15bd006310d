import type { Rule } from '../../check/rule.js';
import { containedIds } from './contained-ids.js';
import { observationPractice } from './observation-practice.js';
import { operationProfiles } from './operation-profiles.js';
import { securityLabels } from './security-labels.js';

export const resourceRules: readonly Rule[] = [containedIds, securityLabels, observationPractice, operationProfiles];
