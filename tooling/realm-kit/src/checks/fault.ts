import type { ProfileRule, Shape } from '@fhir-realms/core';
import type { Registry } from '@fhir-realms/core/build';

/** Something wrong in a definition that compiles. */
export interface Fault {
  /** The URL of the definition that has it. */
  url: string;
  /** Stable, so that `knownFaults` can name it. */
  id: string;
  message: string;
  /** The URL that it refers to in vain, if that is the fault. */
  missing?: string;
}

/** A profile comes with the rules that it adds to its parent, so that a fault is found in the file that has it. */
export type ProfileCheck = (shape: Shape, rules: readonly ProfileRule[], registry: Registry) => Fault[];

export function faultIn({ url, name }: Shape, element: string, what: string, message: string): Fault {
  return { url, id: `${name} ${element} ${what}`, message: `${element}: ${message}` };
}
