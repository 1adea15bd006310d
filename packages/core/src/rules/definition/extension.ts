import type { Run } from '../../check/run.js';
import { choiceAt, extensionsAt } from '../../definitions/extensions.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childrenOf } from '../../plan/node.js';
import { forDefinition } from './definition.js';
import { faultOf, plansAt } from './expressions.js';

/** An extension fixes `Extension.url` to its own URL. */
export const extensionUrl = forDefinition(({ node, json, differential }, run) => {
  const url = stringAt(json, 'url');
  if (url === undefined || json['baseDefinition'] !== `${CORE_STRUCTURES}Extension` || json['type'] !== 'Extension')
    return;
  const stated = differential.find(({ path }) => path === 'Extension.url');
  const found = stated && choiceAt(stated.json, 'fixed')?.value;
  if (typeof found !== 'string') run.report('definition-extension', node, { url });
  else if (found !== url) run.report('definition-extension/url', node, { url, found });
});

/** Only an extension has contexts, and they name elements that exist. */
export const extensionContexts = forDefinition(({ node, json }, run) => {
  const [contexts = [], invariants = []] = ['context', 'contextInvariant'].map((name) => childrenOf(node, name));
  if (json['type'] !== 'Extension') {
    // A logical model may be used as an extension.
    const misplaced = json['kind'] === 'logical' ? [] : [...contexts, ...invariants];
    for (const one of misplaced) run.report('definition-extension/not-extension', one, {});
    return;
  }
  for (const context of contexts) {
    const path = stringAt(context.value, 'expression');
    const isForOtherRelease = extensionsAt(context.value, `${CORE_STRUCTURES}version-specific-use`).length > 0;
    if (path === undefined || stringAt(context.value, 'type') !== 'element' || isForOtherRelease) continue;
    if (!namesElement(path, run)) run.report('definition-extension/context', context, { path });
  }
  for (const invariant of invariants) {
    const fault = typeof invariant.value === 'string' && faultOf(invariant.value, undefined, run);
    if (fault) run.report('definition-invariant', invariant, { name: 'contextInvariant', fault });
  }
});

function namesElement(path: string, run: Run): boolean {
  // An element of a profile, or one of the abstract types that later releases define.
  return (
    path.includes(':') || /^(Base|CanonicalResource|MetadataResource)\b/.test(path) || plansAt(path, run).length > 0
  );
}
