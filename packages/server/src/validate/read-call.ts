import { decodeText, readEnvelope, type Enclosed, type Envelope, type Input } from '@fhir-realms/core';
import { Refusal, type RequestIssue } from '../http/answers.js';
import type { Call } from '../http/exchange.js';

/** https://hl7.org/fhir/R4/resource-operation-validate.html */
const PARAMETERS = ['resource', 'profile', 'mode'];
const MOST_IGNORED_NAMED = 20;

export interface ValidateParameters {
  resource: Input;
  /** Absent where the resource cannot be read. */
  resourceType: string | undefined;
  /** Present where the resource came within Parameters. */
  enclosed: Enclosed | undefined;
  profiles: string[];
  mode: string | undefined;
  requestIssues: RequestIssue[];
}

/** Gathers the operation's parameters from the query and the body. */
export function readCall(call: Call): ValidateParameters {
  const input = decodeBody(call);
  const envelope = readEnvelope(decodeText(input));
  if (envelope && envelope.format !== call.content.format) {
    const [expected, found] = [call.content.format.toUpperCase(), envelope.format.toUpperCase()];
    throw new Refusal('request-format', { expected, found });
  }
  const isWrapped = envelope !== undefined && wrapsResource(envelope, call.type);
  const parameters = [
    // Names such as _format belong to HTTP, not to the operation.
    ...call.query.flatMap(([name, value]) => (name.startsWith('_') ? [] : { name, values: [value], resources: [] })),
    ...(isWrapped ? envelope.parameters : []),
  ];
  const named = (wanted: string): typeof parameters => parameters.filter(({ name }) => name === wanted);
  const valuesOf = (name: string): string[] => [
    ...new Set(named(name).map(({ values }) => only(name, values.filter(Boolean)))),
  ];

  const profiles = valuesOf('profile');
  const mode = named('mode').length > 0 ? only('mode', valuesOf('mode')) : undefined;
  const isCheckable = mode === 'create' || (mode === 'update' && call.id) || (mode === 'profile' && profiles.length);
  if (mode !== undefined && !isCheckable) throw new Refusal('request-mode', { found: mode });

  const resources = named('resource').flatMap((parameter) => parameter.resources);
  const enclosed = isWrapped ? only('resource', resources) : undefined;
  const ignored = new Set(parameters.map(({ name }) => name).filter((name) => !PARAMETERS.includes(name)));
  return {
    resource: enclosed?.text ?? input,
    resourceType: (enclosed ? readEnvelope(enclosed.text) : envelope)?.resourceType,
    enclosed,
    profiles,
    mode,
    requestIssues: [...ignored]
      .slice(0, MOST_IGNORED_NAMED)
      .map((name) => ({ rule: 'not-checked-parameter', params: { name } })),
  };
}

/** Bytes where the charset is UTF-8 or not given, so that the validator can say on which line they go wrong. */
function decodeBody({ body, content: { charset = 'utf-8' } }: Call): string | Uint8Array {
  if (charset === 'utf-8' || charset.startsWith('utf-16')) return body;
  try {
    const decoder = new TextDecoder(charset, { fatal: true });
    // Without `stream`, some releases of Node read windows-1252 as Latin-1.
    return decoder.decode(body, { stream: true }) + decoder.decode();
  } catch {
    throw new Refusal('request-charset', { expected: charset });
  }
}

/** Whether the body holds the operation's parameters, or is a Parameters resource that is itself to be validated. */
function wrapsResource({ resourceType, parameters }: Envelope, type: string | undefined): boolean {
  if (resourceType !== 'Parameters') return false;
  const resource = parameters.find(({ name }) => name === 'resource')?.resources[0];
  if (type === undefined) return resource !== undefined || parameters.some(({ name }) => name === 'resource');
  return type !== 'Parameters' || (resource !== undefined && readEnvelope(resource.text)?.resourceType === type);
}

function only<Value>(name: string, values: readonly Value[]): Value {
  const [value] = values;
  if (value === undefined || values.length > 1) throw new Refusal('request-parameter', { name, count: values.length });
  return value;
}
