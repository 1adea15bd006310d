import type { Rule } from '../../check/rule.js';
import { measureContent } from './content.js';
import { measureCriteria } from './criteria.js';
import { measureReport } from './report.js';

export const measureRules: readonly Rule[] = [measureContent, measureCriteria, measureReport];
