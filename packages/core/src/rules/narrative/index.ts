import type { Rule } from '../../check/rule.js';
import { anchors } from './anchors.js';
import { languageControl } from './language-control.js';
import { language } from './language.js';
import { links } from './links.js';
import { markup } from './markup.js';
import { sourceControl } from './source-control.js';
import { textLink } from './text-link.js';

export const narrativeRules: readonly Rule[] = [
  markup,
  links,
  anchors,
  language,
  languageControl,
  sourceControl,
  textLink,
];
