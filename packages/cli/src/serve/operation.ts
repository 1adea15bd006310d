import { CORE_STRUCTURES, evaluateFhirPath, toOperationOutcome, type FhirBase, type Result } from '@fhir-realms/core';
import { InstalledRealms } from '../realms/installed.js';
import { EMPTY_SETUP, overlay, type Setup } from '../validation/setup.js';
import { Validators } from '../validation/validators.js';
import { answerWith, issueOf, Refusal, refuse, type Remark } from './answers.js';
import type { Answer, Call } from './exchange.js';
import { readCall, type Question } from './read-call.js';

/** `$validate`, as a thread answers it. A realm is imported when a call first needs it. */
export async function createOperation(setup: Setup): Promise<(call: Call) => Promise<Answer>> {
  const realms = new InstalledRealms();
  const byBase = new Map<string, Validators>();

  async function validatorsFor({ realm, content: { fhirVersion } }: Call): Promise<Validators> {
    const key = `${realm} ${fhirVersion}`;
    const own = realm === undefined ? setup : overlay(setup, { ...EMPTY_SETUP, realms: [realm] });
    const validators =
      byBase.get(key) ??
      (await Validators.create(
        // The settings are for whichever realm declares them.
        { ...own, settings: setup.settings, fhirVersion: realm ? undefined : (fhirVersion ?? own.fhirVersion) },
        realms,
      ));
    byBase.set(key, validators);
    return validators;
  }

  return async (call) => {
    try {
      return await answer(call, readCall(call), await validatorsFor(call), setup);
    } catch (error) {
      if (error instanceof Refusal) return refuse(error, call.wishes);
      throw error;
    }
  };
}

async function answer(call: Call, question: Question, validators: Validators, setup: Setup): Promise<Answer> {
  const { type, wishes } = call;
  const { resource, resourceType, profiles, enclosed } = question;
  const { result, base } = await validators
    .validateAsAsked(resource, { profiles, locale: wishes.locale })
    .catch((error: Error) => {
      // A realm that cannot be loaded has a cause, and is no fault of the client's.
      const hasProfiles = profiles.length + setup.profiles.length > 0;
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

  const outcome = toOperationOutcome(result, { locale: wishes.locale, fhirVersion: base.fhirVersion });
  const remarks = [...(wasRead ? remarksOnMode(call, question, base) : []), ...question.remarks];
  const found = result.issues.length > 0 || remarks.length === 0 ? outcome.issue : [];
  const issue = [...remarks.map((remark) => issueOf(remark, wishes)), ...found];
  return answerWith(wasRead ? 200 : 400, { ...outcome, issue }, wishes);
}

function placeInBody({ issues }: Result, place: NonNullable<Question['enclosed']>['place']): void {
  for (const issue of issues) {
    if (issue.line !== undefined) Object.assign(issue, place({ line: issue.line, column: issue.column ?? 1 }));
  }
}

/** https://hl7.org/fhir/R4/http.html#update */
function remarksOnMode({ id = '' }: Call, { mode, resource }: Question, base: FhirBase): Remark[] {
  if (mode !== 'create' && mode !== 'update') return [];
  const unchecked: Remark = { rule: 'not-checked-mode', params: { found: mode } };
  if (mode === 'create' || evaluateFhirPath('id', resource, { base }).values?.[0] === id) return [unchecked];
  return [{ rule: 'request-id', params: { expected: id } }, unchecked];
}
