/** A FHIR type under a profile, which changes some properties and prohibits others. */
export type Narrowed<Base, Changed, Prohibited extends string = never> = Omit<Base, keyof Changed | Prohibited> &
  Changed & { [Key in Prohibited]?: undefined };

/** At least one of these properties is there: a type of a required choice, or a primitive or its extensions. */
export type OneOf<Keys extends string> = Keys extends string ? { [Key in Keys]: NonNullable<unknown> } : never;
