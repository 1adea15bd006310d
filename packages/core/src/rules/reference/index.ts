import type { Rule } from '../../check/rule.js';
import { bundleReference } from './bundle-reference.js';
import { canonicalTarget } from './canonical-target.js';
import { referenceForm } from './reference-form.js';
import { referenceTarget } from './reference-target.js';

export const referenceRules: readonly Rule[] = [referenceForm, referenceTarget, bundleReference, canonicalTarget];
