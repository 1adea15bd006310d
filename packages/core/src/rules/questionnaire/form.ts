import { compileValueSet } from '../../compile/terminology.js';
import { coreExtensions } from '../../definitions/extensions.js';
import { itemsOf } from '../../definitions/legacy-questionnaire.js';
import { Evaluator } from '../../fhirpath/evaluator.js';
import { objectsAt, stringAt, type JsonObject, type JsonValue } from '../../model/json.js';
import { memoize } from '../../model/memoize.js';
import type { ValueSetData } from '../../model/terminology.js';
import type { Registry } from '../../plan/registry.js';
import { Terminology } from '../../terminology/terminology.js';
import { ValueSet } from '../../terminology/value-set.js';

export const SDC = 'http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-';

/** An item of a Questionnaire. */
export interface Question {
  json: JsonObject;
  linkId: string;
  type: string;
  parent: Question | undefined;
  children: Question[];
  /** Its place in the whole questionnaire. */
  order: number;
  options: JsonObject[];
  valueSet: string | undefined;
}

/** A Questionnaire of any release, indexed. */
export class Form {
  readonly questions: Question[];
  readonly byLinkId = new Map<string, Question>();
  private count = 0;
  private contained: ValueSetData | undefined = undefined;

  constructor(
    readonly json: JsonObject,
    private readonly registry: Registry,
    /** The resource that contains it, if one does. */
    private readonly container?: JsonValue,
  ) {
    this.questions = this.readQuestions(json, undefined);
  }

  /** A contained value set, by `#id` or by URL, or else a loaded one. */
  readonly valueSet = memoize((canonical) => this.findValueSet(canonical));

  readonly evaluator = memoize((text) => new Evaluator({ text }));

  private findValueSet(canonical: string): ValueSet | undefined {
    const terminology = this.registry.service(Terminology);
    this.contained ??= compileValueSet({
      contained: [...objectsAt(this.container, 'contained'), ...objectsAt(this.json, 'contained')],
    });
    const [, data] =
      Object.entries(this.contained.valueSets ?? {}).find(([id, { url }]) => id === canonical || url === canonical) ??
      [];
    return data ? new ValueSet(data, terminology, this.contained) : terminology.valueSet(canonical);
  }

  private readQuestions(holder: JsonObject, parent: Question | undefined): Question[] {
    return itemsOf(holder).map((json) => {
      const question: Question = {
        json,
        linkId: stringAt(json, 'linkId') ?? '',
        type: stringAt(json, 'type') ?? '',
        parent,
        children: [],
        order: this.count++,
        options: objectsAt(json, 'answerOption'),
        valueSet: stringAt(json, 'answerValueSet'),
      };
      if (!this.byLinkId.has(question.linkId)) this.byLinkId.set(question.linkId, question);
      question.children = this.readQuestions(json, question);
      return question;
    });
  }
}

/** The questionnaires that a registry holds, each indexed once. */
export class Forms {
  private readonly forms = new Map<JsonObject, Form>();

  constructor(private readonly registry: Registry) {}

  find(canonical: string): Form | undefined {
    const json = this.registry.definitions.find('questionnaire', canonical);
    if (json && !this.forms.has(json)) this.forms.set(json, new Form(json, this.registry));
    return json && this.forms.get(json);
  }

  /** Before R4 a response has a Reference, which may also be `Questionnaire/<id>`. Two with that id leave it open. */
  findReferred(reference: string): Form | undefined {
    const { definitions } = this.registry;
    const hasId = (url: string): boolean =>
      `Questionnaire/${stringAt(definitions.find('questionnaire', url), 'id')}` === reference;
    const form = this.find(reference);
    if (form || !reference.startsWith('Questionnaire/')) return form;
    const [url, other] = definitions.urls('questionnaire').filter(hasId);
    return url !== undefined && other === undefined ? this.find(url) : undefined;
  }
}

export function isWithin(question: Question | undefined, ancestor: Question): boolean {
  return question !== undefined && (question === ancestor || isWithin(question.parent, ancestor));
}

/** The number in one of the specification's own extensions on a question. */
export function numericLimit({ json }: Question, name: string): number | undefined {
  return coreExtensions(json, name).find((value) => typeof value === 'number');
}

export function textLimits({ json }: Question, name: string): string[] {
  return coreExtensions(json, name).filter((value) => typeof value === 'string');
}
