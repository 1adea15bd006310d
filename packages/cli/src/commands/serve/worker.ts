import { answerCalls } from '@fhir-realms/server/worker';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { EMPTY_SETUP, overlay, type Setup } from '../../setup/setup.js';
import { Validators } from '../../setup/validators.js';

await answerCalls((setup: Setup) => {
  const realms = new InstalledRealms();
  return async ({ realm, fhirVersion }) => {
    const own = realm === undefined ? setup : overlay(setup, { ...EMPTY_SETUP, realms: [realm] });
    const validators = await Validators.create(
      // The settings are for whichever realm declares them.
      { ...own, settings: setup.settings, fhirVersion: realm ? undefined : (fhirVersion ?? own.fhirVersion) },
      realms,
    );
    return {
      hasProfiles: setup.profiles.length > 0,
      validate: (input, asked) => validators.validateAsAsked(input, asked),
    };
  };
});
