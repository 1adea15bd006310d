import {
  CORE_STRUCTURES,
  evaluateFhirPath,
  toOperationOutcome,
  type FhirBase,
  type Input,
  type Result,
} from '@fhir-realms/core';
import { serveTasks } from '@fhir-realms/core/node';
import { answerWith, issueOf, Refusal, refuse, type RequestIssue } from '../http/answers.js';
import type { Answer, Call } from '../http/exchange.js';
import { readCall, type ValidateParameters } from './read-call.js';

/** What a path and a `Content-Type` ask to validate against. */
export interface Target {
  /** `name` or `name@guideVersion` */
  realm: string | undefined;
  fhirVersion: string | undefined;
}

export interface TargetValidator {
  /** It applies profiles of its own to every resource. */
  hasProfiles?: boolean;
  /** A `UsageError` with no `cause` means that a profile is unknown. */
  validate(input: Input, asked: { profiles: string[]; locale: string }): Promise<{ result: Result; base: FhirBase }>;
}

export type LoadValidator = (target: Target) => Promise<TargetValidator>;

/** Makes this worker thread answer a server's calls. `prepare` gets the server's `workerData`. */
export function answerCalls<Data>(prepare: (workerData: Data) => LoadValidator): Promise<void> {
  return serveTasks(async (workerData: Data) => createOperation(prepare(workerData)));
}

/** `$validate`. A validator is loaded when a call first needs it. */
function createOperation(load: LoadValidator): (call: Call) => Promise<Answer> {
  const byTarget = new Map<string, TargetValidator>();

  async function validatorFor({ realm, content: { fhirVersion } }: Call): Promise<TargetValidator> {
    const key = `${realm} ${fhirVersion}`;
    const validator = byTarget.get(key) ?? (await load({ realm, fhirVersion }));
    byTarget.set(key, validator);
    return validator;
  }

  return async (call) => {
    try {
      return await answer(call, readCall(call), await validatorFor(call));
    } catch (error) {
      if (error instanceof Refusal) return refuse(error, call.preferences);
      throw error;
    }
  };
}

async function answer(call: Call, parameters: ValidateParameters, validator: TargetValidator): Promise<Answer> {
  const { type, preferences } = call;
  const { resource, resourceType, profiles, enclosed } = parameters;
  const { result, base } = await validator
    .validate(resource, { profiles, locale: preferences.locale })
    .catch((error: Error) => {
      // A realm that cannot be loaded has a cause, and is no fault of the client's.
      const hasProfiles = profiles.length > 0 || validator.hasProfiles;
      const isAboutProfile = error.name === 'UsageError' && hasProfiles && error.cause === undefined;
      throw isAboutProfile ? new Refusal('request-profile', { cause: error.message }) : error;
    });

  if (type !== undefined && base.definitions.find('shape', CORE_STRUCTURES + type)?.kind !== 'resource') {
    throw new Refusal('request-type', { found: type, version: base.fhirVersion });
  }
  const wasRead = resourceType !== undefined && result.profiles.length > 0;
  if (wasRead && type !== undefined && resourceType !== type) {
    throw new Refusal('request-type-mismatch', { expected: type, found: resourceType });
  }
  if (enclosed) placeInBody(result, enclosed.place);

  const outcome = toOperationOutcome(result, { locale: preferences.locale, fhirVersion: base.fhirVersion });
  const requestIssues = [...(wasRead ? issuesOfMode(call, parameters, base) : []), ...parameters.requestIssues];
  const found = result.issues.length > 0 || requestIssues.length === 0 ? outcome.issue : [];
  const issue = [...requestIssues.map((one) => issueOf(one, preferences)), ...found];
  return answerWith(wasRead ? 200 : 400, { ...outcome, issue }, preferences);
}

function placeInBody({ issues }: Result, place: NonNullable<ValidateParameters['enclosed']>['place']): void {
  for (const issue of issues) {
    if (issue.line !== undefined) Object.assign(issue, place({ line: issue.line, column: issue.column ?? 1 }));
  }
}

/** https://hl7.org/fhir/R4/http.html#update */
function issuesOfMode({ id = '' }: Call, { mode, resource }: ValidateParameters, base: FhirBase): RequestIssue[] {
  if (mode !== 'create' && mode !== 'update') return [];
  const unchecked: RequestIssue = { rule: 'not-checked-mode', params: { found: mode } };
  if (mode === 'create' || evaluateFhirPath('id', resource, { base }).values?.[0] === id) return [unchecked];
  return [{ rule: 'request-id', params: { expected: id } }, unchecked];
}
