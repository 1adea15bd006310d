import { stringAt } from '../../model/json.js';
import { resourceOf } from '../../plan/node.js';
import { sectionLanguages } from '../../xhtml/language-sections.js';
import { forControl } from './controls.js';

/** https://hl7.org/fhir/extensions/StructureDefinition-narrative-language-control.html */
export const languageControl = forControl('narrative-language-control', (root, { code, shape }, node, run) => {
  const languages = sectionLanguages(root);
  const found = languages.join(', ');
  if (code === '_no') {
    if (languages.length > 0) run.report('narrative-language-control/forbidden', node, { found }, shape);
  } else if (code === '_yes') {
    if (languages.length === 0) run.report('narrative-language-control/required', node, {}, shape);
  } else {
    const language = code === '_resource' ? stringAt(resourceOf(node).value, 'language') : String(code);
    if (language === undefined) run.report('narrative-language-control/no-language', node, {}, shape);
    else if (languages.length === 0) run.report('narrative-language-control/no-sections', node, { language }, shape);
    else if (!languages.includes(language)) run.report('narrative-language-control', node, { language, found }, shape);
  }
});
