import type { Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { layersBelow, slicesOf, urlOfSlice } from '../../check/slicing/definition-path.js';
import { reportBroken } from '../../check/walk/broken-profile.js';
import { definitionIn } from '../../check/walk/extension-definition.js';
import { clip } from '../../issues/show.js';
import { isCrossVersionUrl } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import type { Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import { reportNoSuchElement, reportPlainModifier } from './cross-version.js';

/** HL7's validator always knows its tools' own extensions, which we do not hold. */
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
      if (!node.parent || isModifier === (definition.root.isModifier === true)) return;
      if (isModifier) run.report('extension-modifier/plain', node, { profile: definition.url }, definition);
      else if (!reportPlainModifier(definition, node, run)) {
        run.report('extension-modifier', node, { profile: definition.url }, definition);
      }
    } else if (!isAbsoluteUri(url)) {
      checkPart(url, node, run);
    } else if (!reportNoSuchElement(url, node, run) && !isDeclared && !reportBroken(url, node, run)) {
      // One that a profile declares is reported as a profile that is not loaded.
      reportUnknown(url, isModifier, node, run);
    }
  };
};

/** Only a part of a complex extension goes by a bare name. */
function checkPart(url: string, node: Node, run: Run): void {
  const holder = node.parent?.plan;
  if (holder?.type !== 'Extension') return run.report('extension-url', node, { url: clip(url) });
  // A definition lists the parts of an extension, and those of each part that has any.
  const listing = holder.layers.filter(({ shape }) => shape.isProfile && shape.type === 'Extension');
  const definition = definitionIn(holder);
  const parts = (definition ? [holder.registry.layer(definition)] : listing).flatMap((layer) =>
    layersBelow(layer, { kind: 'child', name: 'extension' }, holder.registry).flatMap((list) =>
      slicesOf(list, holder.registry),
    ),
  );
  const names = [...new Set(parts.flatMap((part) => urlOfSlice(part, holder.registry) ?? []))];
  const shape = definition ?? (names.length > 0 ? listing.at(-1)?.shape : undefined);
  if (!shape || names.includes(url)) return;
  const params = { url: clip(url), profile: shape.url, allowed: names.join(', ') || '—' };
  run.report(definition ? 'extension-part' : 'extension-part/nested', node, params, shape);
}

function reportUnknown(url: string, isModifier: boolean, node: Node, run: Run): void {
  const { strictExtensions, extensionDomains, allowExampleUrls } = run.settings;
  const isExample = allowExampleUrls && EXAMPLE_EXTENSION.test(url);
  const params = { url: clip(url, 300) };
  if (isExample || TOOLS_EXTENSION.test(url) || isCrossVersionUrl(url))
    run.report('not-checked-extension', node, params);
  else if (isModifier) run.report('extension-unknown/modifier', node, params);
  else if (strictExtensions && !extensionDomains.some((domain) => url.startsWith(domain)))
    run.report('extension-unknown', node, params);
  else run.report('not-checked-extension', node, params);
}
