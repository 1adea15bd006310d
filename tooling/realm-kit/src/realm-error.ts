/** A fault in a realm's files or in how the kit was called. Its message is all that the author needs to see. */
export class RealmError extends Error {
  override name = 'RealmError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
