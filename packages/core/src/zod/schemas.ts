import * as z from 'zod';
import type { Realm } from '../model/realm.js';
import { UsageError } from '../model/usage-error.js';
import { createValidator, type Validator, type ValidatorOptions } from '../validator/create-validator.js';
import { toZodIssue } from './to-zod-issue.js';

export type SchemaOptions = Omit<ValidatorOptions, 'realms' | 'base'> & {
  /** A site's own values for the settings that the realm declares. */
  settings?: Readonly<Record<string, string>> | undefined;
};

export type ProfileSchema<Profile, Base> = z.ZodType<Profile, Profile> & {
  /** The same profile under other options. */
  using(options: SchemaOptions): ProfileSchema<Profile, Base>;
  /** The profile of this name in another guide version. Its rules may be looser, so its type is FHIR's own. */
  at(guideVersion: string): ProfileSchema<Base, Base>;
};

/** Gives the schema of a realm's profile, by computable name. Those of one guide version share a validator. */
export function schemasOf(realm: Realm): (name: string, guideVersion: string) => ProfileSchema<unknown, unknown> {
  const validators = new Map<Realm, Validator>();
  function sharedValidator(version: Realm): Validator {
    const validator = validators.get(version) ?? createValidator({ realms: [version] });
    validators.set(version, validator);
    return validator;
  }

  function schemaOf(name: string, guideVersion: string, options?: SchemaOptions): ProfileSchema<unknown, unknown> {
    const { settings = {}, ...rest } = options ?? {};
    const version = realm.at(guideVersion).with(settings);
    const url = Object.hasOwn(version.profiles, name) ? version.profiles[name] : undefined;
    if (url === undefined) throw new UsageError(`${realm.name} ${guideVersion} has no profile named ${name}.`);
    // Made at once, so that a wrong option throws where it is written.
    const own = options && createValidator({ ...rest, realms: [version] });

    const schema = z.custom().check(({ value, issues }) => {
      for (const issue of (own ?? sharedValidator(version)).validateValue(value, url).issues) {
        if (issue.severity === 'error') issues.push(toZodIssue(issue, value, version));
      }
    });
    return Object.assign(schema, {
      using: (further: SchemaOptions) => schemaOf(name, guideVersion, { ...options, ...further }),
      at: (other: string) => schemaOf(name, other, options),
    });
  }
  return schemaOf;
}
