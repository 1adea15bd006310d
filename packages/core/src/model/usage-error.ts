/** The validator was misused: an unknown profile was asked for, or a definition is broken. Invalid data never throws. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  /** By name, since each realm may bring its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'UsageError';
  }
}
