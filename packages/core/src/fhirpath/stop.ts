// The ways in which an evaluation ends early. None is an Error: a stack trace costs more than a whole validation.

/** The expression is in error on this input, as where one item is needed and there are two. The invariant fails. */
export class Failure {
  readonly kind = 'failure';
}

/** A value is not of its type. The structure checks report that, so the invariant has nothing to add. */
export class Malformed {
  readonly kind = 'malformed';
}

/** There is no answer. */
export class Undecided {
  constructor(
    readonly cause: 'syntax' | 'evaluation' | 'value-set' | 'profile' | 'reference',
    /** The parser's or the engine's words, or the URL that is not loaded. */
    readonly detail: string,
  ) {}
}
