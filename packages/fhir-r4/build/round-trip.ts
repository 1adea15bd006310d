import { checkRoundTrip } from '@fhir-realms/base-kit';
import { r4 } from '@fhir-realms/fhir-r4';

checkRoundTrip('node_modules/hl7.fhir.r4.examples', r4);
