import { coreExtension, choiceAt } from '../../definitions/extensions.js';
import { readTypes } from '../../definitions/types.js';
import { objectsAt, type JsonObject } from '../../model/json.js';
import { forStatedElement } from './definition.js';

const TEXTS = 'string uri url uuid oid code';
const NUMBERS = 'integer integer64 positiveInt unsignedInt decimal';
const MOMENTS = 'instant dateTime time';
const QUANTITIES = 'Quantity Age Distance Duration';

const LENGTHS = `${TEXTS} ${NUMBERS} ${MOMENTS} date canonical id markdown`;
const RANGES = `${NUMBERS} ${MOMENTS} ${QUANTITIES} date Count Money`;

/** Each property, whether an element states it, and the types that it can apply to. */
const PROPERTIES: readonly [string, (element: JsonObject) => unknown, string][] = [
  [
    'binding',
    (element) => element['binding'],
    `${TEXTS} ${QUANTITIES} Coding CodeableConcept CodeableReference Range Extension`,
  ],
  ['maxLength', (element) => element['maxLength'], LENGTHS],
  ['minLength', (element) => coreExtension(element, 'minLength'), LENGTHS],
  ['minValue', (element) => choiceAt(element, 'minValue'), RANGES],
  ['maxValue', (element) => choiceAt(element, 'maxValue'), RANGES],
  [
    'maxDecimalPlaces',
    (element) => coreExtension(element, 'maxDecimalPlaces'),
    `decimal Money ${MOMENTS} ${QUANTITIES}`,
  ],
  ['maxSize', (element) => coreExtension(element, 'maxSize'), 'base64Binary Attachment'],
];

/** An element states only what one of its types can have: https://hl7.org/fhir/extensions/ValueSet-type-characteristics-code.html */
export const characteristics = forStatedElement(({ node, json, id, path, isInSnapshot }, definition, run) => {
  const codes = path.includes('.') ? readTypes(json).map(({ code }) => code) : [path];
  // Other types may declare their own characteristics.
  if (codes.length > 0 && codes.every((code) => run.registry.typeShape(code))) {
    for (const [name, stated, types] of PROPERTIES) {
      if (stated(json) === undefined || codes.some((code) => types.split(' ').includes(code))) continue;
      run.report('definition-property', node, { id, name, found: codes.join(', ') });
    }
  }
  for (const { code, targetProfile } of objectsAt(json, 'type')) {
    if (!targetProfile || typeof code !== 'string' || /^(canonical|(Codeable)?Reference)$/.test(code)) continue;
    run.report('definition-property', node, { id, name: 'targetProfile', found: code });
  }
  const isExtension = path === 'Extension' || path.endsWith('.extension');
  if (json['meaningWhenMissing'] && !isInSnapshot && !isExtension && definition.json['derivation'] === 'constraint') {
    run.report('definition-property/meaning', node, { id });
  }
});
