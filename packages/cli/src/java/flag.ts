export type CommandName = 'validate' | 'convert' | 'fhirpath' | 'narrative' | 'snapshot';

/** A parameter as it was given. */
export interface Given {
  flag: JavaFlag;
  /** As the user spelt it. */
  name: string;
  /** Empty where it has none. */
  value: string;
}

export interface Context {
  command: CommandName;
  /** Every value given to a flag, by its first name. */
  valuesOf(name: string): string[];
  note(text: string): void;
}

/** One parameter of HL7's validator: docs/java-command-line.md. */
export interface JavaFlag {
  /** Letter case and inner hyphens do not count. */
  names: readonly string[];
  /** What must follow it, for the message when nothing does. */
  takes?: string;
  /** `true` or `false` may follow it. */
  isBoolean?: true;
  isOnce?: true;
  /** The command that it chooses. */
  command?: CommandName;
  /** The commands on which it has an effect. All, unless given. */
  affects?: readonly CommandName[];
  /** Why it has no effect. */
  whyIgnored?: string;
  /** Why it is refused. */
  refusal?: string;
  /** The command's own arguments that do the same. */
  translate?(given: Given, context: Context): string[];
}
