/** A ValueSet, compiled. Plain JSON. */
export interface ValueSetData {
  url: string;
  version?: string;
}

/** A CodeSystem, compiled. Plain JSON. */
export interface CodeSystemData {
  url: string;
  version?: string;
}
