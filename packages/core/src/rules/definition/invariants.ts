import { parseCanonical } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { childrenOf } from '../../plan/node.js';
import { flatten } from '../../snapshot/tree.js';
import { forDefinition } from './definition.js';
import { faultOf } from './expressions.js';

/** A definition's own invariants can be evaluated, and each key stands for one expression. */
export const invariants = forDefinition(({ json, base, elements }, run) => {
  if (!base) return;
  const inherited = new Map(
    flatten(base.root)
      .flatMap((one) => one.invariants ?? [])
      .map((one) => [one.key, one]),
  );
  const own = new Map<string, string>();
  for (const element of elements) {
    for (const node of childrenOf(element.node, 'constraint')) {
      const [name, text, source] = ['key', 'expression', 'source'].map((key) => stringAt(node.value, key));
      if (name === undefined || text === undefined) continue;
      const isForeign = source !== undefined && parseCanonical(source).url !== json['url'];
      if (element.isInSnapshot) {
        const fault = isForeign || inherited.has(name) || name === 'ele-1' ? undefined : faultOf(text, element, run);
        if (fault) run.report('definition-invariant', node, { name, fault });
        continue;
      }
      if (isForeign) run.report('definition-invariant/source', node, { name, url: source });
      const restated = inherited.get(name);
      // The texts that we hold may be corrected ones, so a restated invariant is known by its description too.
      const clashes = restated && restated.expression.text !== text && restated.human !== stringAt(node.value, 'human');
      if (clashes || (own.get(name) ?? text) !== text) run.report('definition-invariant/key', node, { name });
      own.set(name, text);
      // HL7's validator reads only a snapshot's expressions.
      const fault = json['snapshot'] ? undefined : faultOf(text, element, run);
      if (fault) run.report('definition-invariant/differential', node, { name, fault });
    }
  }
});
