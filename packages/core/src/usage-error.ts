/** The validator was misused: an unknown profile was asked for, or a definition is broken. Invalid data never throws. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
