import { excerpt, isBlank } from '../../read/characters.js';
import { textOf } from '../../xhtml/tree.js';
import { forControl } from './controls.js';

const SOURCES = ['boilerplate', 'generated', 'original'];

/**
 * https://hl7.org/fhir/extensions/StructureDefinition-narrative-source-control.html. The extension's value names a
 * severity, but HL7's validator gives an error for a part with no class whichever it names, and lets any class pass.
 */
export const sourceControl = forControl('narrative-source-control', (root, { shape }, node, run) => {
  for (const child of root.children) {
    const text = textOf(child);
    const classes = typeof child === 'string' ? undefined : child.attributes.get('class')?.split(' ');
    if (isBlank(text) || classes?.some((name) => SOURCES.includes(name))) continue;
    const message = classes ? 'narrative-source-control/other-class' : 'narrative-source-control';
    run.report(message, node, { found: excerpt(text), allowed: SOURCES.join(', ') }, shape);
  }
});
