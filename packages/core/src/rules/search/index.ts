import type { Rule } from '../../check/rule.js';
import { searchComponents } from './components.js';
import { declaredSearch, derivedSearch } from './derivation.js';
import { searchExpression } from './expression.js';

export const searchRules: readonly Rule[] = [searchExpression, searchComponents, derivedSearch, declaredSearch];
