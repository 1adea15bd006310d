import type { Run } from '../../check/run.js';
import type { Variables } from '../../fhirpath/scope.js';
import type { Node } from '../../plan/node.js';
import type { Form, Question } from './form.js';

/** One response, with the questionnaire that it fills in. */
export interface Filling {
  run: Run;
  form: Form;
  root: Node;
  /** Until then, a missing answer is only a warning. */
  isFinished: boolean;
}

/** The response itself, or one of its items with the question that it answers. */
export interface Scope {
  node: Node;
  question?: Question;
  outer?: Scope;
  /** The values of all answers at or below it, by linkId. Filled in on first use. */
  answers?: Map<string, Node[]>;
  /** What its expressions can name. Filled in on first use. */
  variables?: Variables;
}

export type ItemScope = Scope & { question: Question; outer: Scope };

/** Checks the value of one answer, which is of a type that its question takes. */
export type ValueCheck = (value: Node, question: Question, filling: Filling) => void;
