import { createValidator, type FhirBase, type Issue, type JsonObject, type Validator } from '@fhir-realms/core';
import { r4 } from '@fhir-realms/fhir-r4';
import { askHl7, type Hl7Answer, type Hl7Issue } from './hl7-validator.js';

/** Both validators, set up alike. */
export class Pair {
  private readonly ours: Validator;

  constructor(
    private readonly folder: string,
    private readonly definitions: readonly JsonObject[],
    private readonly questionnaire: 'none' | 'check' | 'required' = 'none',
    private readonly base: FhirBase = r4,
  ) {
    this.ours = createValidator({ base, packages: [definitions], allowExampleUrls: true, questionnaire });
  }

  weAccept(input: JsonObject): boolean {
    return this.ours.validate(JSON.stringify(input)).valid;
  }

  compare(inputs: readonly JsonObject[]): Comparison[] {
    const { folder, definitions, questionnaire } = this;
    const parameters = ['-extension', 'any', '-allow-example-urls', 'true', '-questionnaire', questionnaire];
    const setup = { folder, fhirVersion: this.base.fhirVersion, definitions, parameters };
    const ours = inputs.map((input) =>
      this.ours.validate(JSON.stringify(input)).issues.filter(({ severity }) => severity === 'error'),
    );
    const answers = askHl7(inputs, setup);
    // Its cache of codes ignores white space, so one input's "a " can fail a later input's "a".
    const doubted = inputs.filter(
      (_, index) =>
        ours[index]?.length === 0 && /Unknown Code '(?: |[^']* ')/.test(answers[index]?.errors[0]?.text ?? ''),
    );
    const again = askHl7(doubted, { ...setup, isSecondOpinion: true });
    return answers.map((first, index) =>
      comparisonOf(ours[index] ?? [], again[doubted.indexOf(inputs[index] as JsonObject)] ?? first),
    );
  }
}

export interface Comparison {
  /** HL7's verdict. Absent where it crashed. */
  valid: boolean | undefined;
  /** Where the verdicts differ: who finds an error, and the id of the first. */
  disagreement?: { group: string; error: string };
}

function comparisonOf([ours]: readonly Issue[], { errors: [theirs], crash }: Hl7Answer): Comparison {
  if (crash !== undefined && !theirs) return { valid: undefined };
  if (ours && !theirs)
    return { valid: true, disagreement: { group: `only ours: ${ours.rule}`, error: `${ours.path}: ${ours.message}` } };
  if (ours || !theirs) return { valid: !theirs };
  return {
    valid: false,
    disagreement: { group: `only HL7's: ${idOf(theirs)}`, error: `${theirs.path}: ${theirs.text}` },
  };
}

/** An invariant goes by its key. Some messages have no id; their first words stand in, without what they quote. */
function idOf({ id, text }: Hl7Issue): string {
  return (
    /^Rule [\w-]+/.exec(text)?.[0] ??
    id ??
    text
      .replace(/'[^']*'|"[^"]*"|\S*[/#:]\S+/g, '…')
      .split(' ')
      .slice(0, 6)
      .join(' ')
  );
}
