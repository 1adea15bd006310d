import type { Rule } from '../../check/rule.js';
import { attachment } from './attachment.js';
import { elementId } from './element-id.js';
import { exampleUrl } from './example-url.js';
import { identifier } from './identifier.js';
import { text } from './text.js';
import { uri } from './uri.js';

export const valueRules: readonly Rule[] = [text, uri, exampleUrl, identifier, attachment, elementId];
