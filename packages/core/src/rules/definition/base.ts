import { baseUrlOf, isLegacy } from '../../definitions/legacy.js';
import { CORE_STRUCTURES } from '../../model/canonical.js';
import { stringAt } from '../../model/json.js';
import { forAnyDefinition } from './definition.js';

/** A definition's kind, type and derivation agree with its base. */
export const base = forAnyDefinition(({ node, json, base: shape }, run) => {
  const url = baseUrlOf(json);
  if (url === undefined || url === `${CORE_STRUCTURES}Base`) return;
  if (url === json['url']) return run.report('definition-base/itself', node, {});
  if (!shape) return run.report('not-checked-definition', node, { url });
  if (isLegacy(json)) return run.report('not-checked-definition/legacy', node, {});

  const [derivation, kind, type] = ['derivation', 'kind', 'type'].map((key) => stringAt(json, key));
  if (derivation === undefined) return run.report('definition-base/derivation', node, {});
  if (kind !== undefined && kind !== shape.kind && (derivation === 'constraint' || !shape.abstract)) {
    run.report('definition-base/kind', node, { found: kind, expected: shape.kind });
  }
  if (derivation === 'constraint' && type !== undefined && type !== shape.type) {
    run.report('definition-base', node, { found: type, expected: shape.type });
  }
  if (derivation === 'specialization' && type === shape.type) run.report('definition-base/same-type', node, { type });
});
