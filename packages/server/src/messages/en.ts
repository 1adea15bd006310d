import type { ServerRule } from './rules.js';

/** `{name}` stands for a parameter. */
export const en = {
  'request-path': 'Nothing is served here. Use POST /[realm]/[type]/$validate, or GET /metadata.',
  'request-realm': 'The realm "{found}" is not installed. Installed: {allowed}.',
  'request-type': '{found}, in the URL, is not a resource type in FHIR {version}.',
  'request-method': 'This path takes {allowed}, not {found}.',
  'request-accept': 'The answer cannot be "{found}". Accept application/fhir+json or application/fhir+xml.',
  'request-media-type': '{name} is "{found}". Expected {allowed}.',
  'request-release': 'FHIR {version} is not installed on this server. Add it there with: npm install {name}',
  'request-format': 'Content-Type says {expected}, but the body is {found}. Change Content-Type.',
  'request-charset': 'The body is not text in {expected}, as Content-Type says. Send it in UTF-8.',
  'request-size':
    'The body has more than {limit} bytes. Split it, or start the server with a higher --limit inputBytes.',
  'request-type-mismatch':
    'The URL names the type {expected}, but the resource is of type {found}. Post it to that type, or to /$validate.',
  'request-parameter': 'The parameter "{name}" needs one value, and has {count}.',
  'request-mode':
    'The mode "{found}" cannot be checked: this server stores nothing. Use create, update with an id in the URL, profile with a profile, or no mode.',
  'request-profile': 'The resource was not validated. {cause}',
  'request-id': 'For an update, the resource needs the id that the URL has: "{expected}".',
  'not-checked-mode':
    'This server stores nothing, so conflicts of this {found} with stored resources were not checked.',
  'not-checked-parameter': 'The parameter "{name}" was ignored. The parameters are resource, profile and mode.',
  'request-malformed': 'The request is not well-formed HTTP ({cause}).',
  'request-timeout': 'The request did not arrive within {limit} seconds.',
  'server-busy': 'The server cannot take this request now. Send it again in a moment.',
  'server-timeout':
    'Validation was stopped after {limit} seconds. Split the resource, or start the server with a higher --timeout.',
  'server-failure': 'The server failed, so there is no verdict. Its log says where.',
} satisfies Record<ServerRule, string>;

export type Messages = typeof en;
