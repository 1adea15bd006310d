import { CORE_STRUCTURES } from '../model/canonical.js';
import { objectsAt, stringAt, stringsAt, type JsonObject } from '../model/json.js';
import type { ExtensionContext, Shape } from '../model/shape.js';
import { compact, flag } from './compact.js';
import type { ExpressionParser } from './element.js';
import { extensionValues, TOOLS_STRUCTURES } from './extensions.js';

export type Header = Omit<Shape, 'root'>;

const IMPOSE_PROFILE = `${CORE_STRUCTURES}structuredefinition-imposeProfile`;

const KINDS = ['primitive-type', 'complex-type', 'resource', 'logical'] as const;

/** What a StructureDefinition says besides its elements. What it leaves out comes from its base. */
export function readHeader(json: JsonObject, parse: ExpressionParser, base?: Shape): Header {
  const url = stringAt(json, 'url') ?? '';
  const type = stringAt(json, 'type') ?? base?.type ?? '';
  const baseUrl = stringAt(json, 'baseDefinition');
  const kind = KINDS.find((one) => one === json['kind']) ?? base?.kind ?? 'resource';
  const derivation = stringAt(json, 'derivation') ?? (kind === 'logical' || !baseUrl ? 'specialization' : 'constraint');
  const isProfile = derivation === 'constraint';
  const contexts = objectsAt(json, 'context').map((context) => ({
    type: (stringAt(context, 'type') ?? 'element') as ExtensionContext['type'],
    expression: stringAt(context, 'expression') ?? '',
  }));
  const imposes = extensionValues(json, IMPOSE_PROFILE).filter((profile) => typeof profile === 'string');
  return compact<Header>({
    url,
    version: stringAt(json, 'version'),
    name: stringAt(json, 'name') ?? stringAt(json, 'id') ?? url,
    type,
    kind: isProfile && base ? base.kind : kind,
    abstract: flag(json['abstract']),
    isProfile: flag(isProfile),
    isForObligations: flag(isObligationProfile(json)),
    base: baseUrl,
    contexts: contexts.length > 0 ? contexts : base?.contexts,
    contextInvariants: stringsAt(json, 'contextInvariant').map((text) => parse(text)),
    skipped: base?.skipped,
    imposes: [...new Set([...(base?.imposes ?? []), ...imposes])],
  });
}

export function isObligationProfile(json: JsonObject): boolean {
  return [CORE_STRUCTURES, TOOLS_STRUCTURES].some(
    (home) => extensionValues(json, `${home}obligation-profile`)[0] === true,
  );
}
