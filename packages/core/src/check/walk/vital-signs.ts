import { CORE_STRUCTURES } from '../../model/canonical.js';
import { objectAt, objectsAt, stringAt } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import type { Node } from '../../plan/node.js';
import type { Run } from '../run.js';

const LOINC = 'http://loinc.org';

// The specification names the first LOINC code of each. The others are those that HL7's validator takes for the same sign.
const CODES: Record<string, Record<string, string>> = {
  [LOINC]: {
    vitalspanel: '85353-1',
    resprate: '9279-1 11291-2 19840-8 33438-3 76170-0 76171-8 76172-6 76270-8',
    heartrate:
      '8867-4 8886-4 8889-8 8890-6 8891-4 8892-2 8893-0 11328-2 40443-4 55425-3 60978-4 68999-2 69000-8 73795-7 73799-9 76476-1 76477-9',
    oxygensat: '2708-6 2709-4 2710-2 2713-6 19224-5 20564-1 51733-4 59408-5 59417-6 89276-0 97549-0',
    bodytemp:
      '8310-5 8309-7 8328-7 8329-5 8330-3 8331-1 8332-9 8333-7 8334-5 60834-9 60835-6 60836-4 60838-0 60955-2 61009-7 75539-7 75987-8 76010-8 76011-6 76278-1 91371-5 98657-0 98663-8',
    bodyheight: '8302-2 3137-7 3138-5 8306-3 8308-9',
    headcircum: '9843-4 8287-5',
    bodyweight: '29463-7 3141-9 3142-7 8350-1 8351-9 75292-3 79348-9',
    bmi: '39156-5 59574-4 89270-3',
    bp: '85354-9 8459-0 8480-6 35094-2 55284-4 76534-7',
  },
  'http://snomed.info/sct': {
    vitalspanel: '46680005',
    resprate: '86290005 271625008 271306003',
    heartrate: '249043002 251670001 399017001 429525003 429614003 444981005',
    oxygensat: '103228002 431314004 442349007 442440005 442476006 442734002 713194001',
    bodytemp:
      '276885007 300076005 307047009 364246006 386725007 415882003 415929009 415945006 415974002 431598003 698831002 698832009 708499008 1222808002',
    bodyheight: '50373000 1153637007 1162392001 1162417005 1162418000 1162419008 1230278008',
    headcircum: '169876006 363811000 363812007 1269262007',
    bodyweight: '424927000 425024002 735395000 784399000 1162415002 1162416001',
    bmi: '60621009',
    bp: '163033001 163035008 251076008 271649006 271650006 386534000 386536003 399304008 407554009 407556006 716579001',
  },
};

const PROFILE_BY_CODE = new Map(
  Object.entries(CODES).map(([system, profiles]) => [
    system,
    new Map(Object.entries(profiles).flatMap(([name, codes]) => codes.split(' ').map((code) => [code, name] as const))),
  ]),
);

/** An Observation of a vital sign must meet its profile, claimed or not: https://hl7.org/fhir/R4/observation-vitalsigns.html */
export function vitalSignProfile({ plan, value }: Node): Shape | undefined {
  if (plan.type !== 'Observation' || plan.registry.base.hasOptionalVitalSigns) return undefined;
  const codings = objectsAt(objectAt(value, 'code'), 'coding');
  for (const [system, profiles] of PROFILE_BY_CODE) {
    for (const coding of codings) {
      const name = coding['system'] === system ? profiles.get(stringAt(coding, 'code') ?? '') : undefined;
      if (name) return plan.registry.shape(CORE_STRUCTURES + name);
    }
  }
  return undefined;
}

/** Says why a profile that the Observation fails was applied, where the specification itself does not ask for it. */
export function explainVitalSign(node: Node, shape: Shape, run: Run): void {
  const [code] = CODES[LOINC]?.[shape.url.slice(CORE_STRUCTURES.length)]?.split(' ', 1) ?? [];
  const layer = run.registry.layer(shape);
  const codings = objectsAt(objectAt(node.value, 'code'), 'coding');
  if (node.plan.layers.includes(layer) || codings.some((coding) => coding['code'] === code)) return;
  if (run.trial(node, layer).some((error) => error.shape === shape)) {
    run.report('vital-sign-implied', node, { profile: shape.url, expected: `LOINC ${code}` }, shape);
  }
}
