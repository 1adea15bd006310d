import type { Realm } from '../model/realm.js';
import { createValidator, type Validator } from '../validator/create-validator.js';

/** A realm package's `validate`. Its validator is made on first use, so that importing the package costs nothing. */
export function validatorOf(realm: Realm): Validator['validate'] {
  let validator: Validator | undefined;
  return (input, options) => (validator ??= createValidator({ realms: [realm] })).validate(input, options);
}
