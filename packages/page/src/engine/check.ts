import { declaredProfiles, formatCanonical, listRules, type Locale, type Shape } from '@fhir-realms/core';
import type { Choice } from '../site-index.js';
import type { Context, Library } from './library.js';
import { isResourceProfile } from './offer.js';
import type { Report, Rule, RuleList } from './protocol.js';

/** More would slow the page, and nobody reads them. The gravest are kept, and an issue says how many were not. */
const MOST_ISSUES = 500;

export async function check(
  library: Library,
  choice: Choice,
  input: string | ArrayBuffer | undefined,
  locale: Locale,
): Promise<Report> {
  const profiles = choice.profile === undefined ? [] : [choice.profile];
  const context = await library.contextFor(choice, input === undefined ? [] : declaredProfiles(input));
  const limits = { issues: library.index.options.limits?.issues ?? MOST_ISSUES };
  const result = input === undefined ? undefined : context.validator.validate(input, { profiles, locale, limits });
  const shapes = [...profiles, ...(result?.profiles ?? [])].map((url) => context.definitions.find('shape', url));
  return {
    result,
    fhirVersion: context.base.fhirVersion,
    profiles: [...new Set(shapes)].filter(isResourceProfile).map((shape) => ruleList(shape, context)),
  };
}

function ruleList(shape: Shape, { definitions, realms }: Context): RuleList {
  const prose = [...new Set(realms.flatMap(({ proseRules }) => proseRules))]
    .filter(({ profile }) => profile === shape.url)
    .map(({ element, id }): Rule => ({ kind: 'prose', element, value: id }));
  return { name: shape.name, canonical: formatCanonical(shape), rules: [...listRules(shape, definitions), ...prose] };
}
