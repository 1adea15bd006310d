import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { extensionUrlOf } from '../../check/slicing/definition-path.js';
import { definitionIn } from '../../check/walk/extension-definition.js';
import { clip } from '../../issues/show.js';
import { isCrossVersionUrl } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';

/** HL7's validator always knows its tools' own extensions, as it does those for other releases. We hold neither. */
const TOOLS_EXTENSION = /^http:\/\/hl7\.org\/fhir\/(?:tools|build)\/StructureDefinition\//;

/** HL7's validator spares only these two of the example hosts. */
const EXAMPLE_EXTENSION = /^https?:\/\/(?:[\w-]+\.)*(?:example\.org|acme\.com)\//;

/** https://hl7.org/fhir/R4/extensibility.html#Extension */
export const extensionUrl: Rule = (plan) => {
  if (plan.type !== 'Extension') return undefined;
  const definition = definitionIn(plan);
  const isModifier = plan.stated[0]?.element.name === 'modifierExtension';
  const isDeclared = plan.stated.some(({ element }) => element.sliceName && element.types?.[0]?.profiles);
  return (node, run) => {
    const url = stringAt(node.value, 'url');
    if (!url) return;
    if (definition) {
      if (url !== definition.url && url.includes('|')) run.report('extension-url/version', node, { url: clip(url) });
      if (node.parent && isModifier !== (definition.root.isModifier === true)) {
        run.report(
          isModifier ? 'extension-modifier/plain' : 'extension-modifier',
          node,
          { profile: definition.url },
          definition,
        );
      }
    } else if (!isAbsoluteUri(url)) {
      checkPart(url, node, run);
    } else if (!isDeclared) {
      // One that a profile declares is reported as a profile that is not at hand.
      reportUnknown(url, isModifier, node, run);
    }
  };
};

/** Only a part of a complex extension goes by a bare name. */
function checkPart(url: string, node: Node, run: Run): void {
  const holder = node.parent?.plan;
  if (holder?.type !== 'Extension') return run.report('extension-url', node, { url: clip(url) });
  const definition: Shape | undefined = definitionIn(holder);
  if (!definition) return;
  const parts = definition.root.children?.find((child) => child.name === 'extension')?.slices ?? [];
  const names = parts.flatMap((part) => extensionUrlOf(part) ?? []);
  if (names.includes(url)) return;
  run.report(
    'extension-part',
    node,
    { url: clip(url), profile: definition.url, allowed: names.join(', ') || '—' },
    definition,
  );
}

function reportUnknown(url: string, isModifier: boolean, node: Node, run: Run): void {
  const { strictExtensions, extensionDomains, allowExampleUrls } = run.settings;
  const isTolerated =
    (allowExampleUrls && EXAMPLE_EXTENSION.test(url)) || extensionDomains.some((domain) => url.startsWith(domain));
  const params = { url: clip(url, 300) };
  if (TOOLS_EXTENSION.test(url) || isCrossVersionUrl(url)) run.report('not-checked-extension', node, params);
  else if (isModifier) run.report('extension-unknown/modifier', node, params);
  else if (strictExtensions && !isTolerated) run.report('extension-unknown', node, params);
  else run.report('not-checked-extension', node, params);
}
