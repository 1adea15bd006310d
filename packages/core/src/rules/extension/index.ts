import type { Rule } from '../../check/rule.js';
import { extensionContent } from './extension-content.js';
import { extensionContext } from './extension-context.js';
import { extensionRepeats } from './extension-repeats.js';
import { extensionUrl } from './extension-url.js';

export const extensionRules: readonly Rule[] = [extensionUrl, extensionContent, extensionContext, extensionRepeats];
