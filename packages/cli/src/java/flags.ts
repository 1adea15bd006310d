import { localeOf, LOCALES, UsageError } from '@fhir-realms/core';
import { releaseOf } from '../setup/realms/bases.js';
import type { Context, Given, JavaFlag } from './flag.js';
import { translateGuide } from './guide.js';

const OFFLINE = 'fhir-realms never uses the network';
const NO_SERVER = 'no terminology server is asked';

const LEVELS = { hints: 'information', warnings: 'warning', errors: 'error' };
const STYLES = {
  json: 'outcome',
  xml: 'outcome-xml',
  compact: 'compact',
  'eslint-compact': 'eslint-compact',
  csv: 'csv',
};
const QUESTIONNAIRE_MODES = ['none', 'check', 'required'];

const WHAT_TO_DO: JavaFlag[] = [
  { names: ['-convert'], command: 'convert' },
  { names: ['-narrative'], command: 'narrative' },
  { names: ['-snapshot'], command: 'snapshot' },
  { names: ['-fhirpath'], command: 'fhirpath', takes: 'an expression', isOnce: true },
  { names: ['-source'], takes: 'a file, a folder or a pattern' },
  { names: ['-output'], takes: 'a file', isOnce: true, translate: translateOutput },
  { names: ['-debug'] },
];

const WHAT_TO_LOAD: JavaFlag[] = [
  {
    names: ['-version'],
    takes: 'a FHIR version: 1.0, 1.4, 3.0, 4.0, 4.3 or 5.0',
    isOnce: true,
    translate: ({ value }) => [`--fhir-version=${releaseOf(value)}`],
  },
  { names: ['-ig', '-defn'], takes: 'a package, a folder, a file or a realm', translate: translateGuide },
  { names: ['-recurse'], translate: () => ['--recurse'] },
  { names: ['-tx', '-txserver'], takes: 'n/a', translate: refuseServer },
  { names: ['-no-http-access'] },
];

const HOW_TO_VALIDATE: JavaFlag[] = [
  { names: ['-profile'], takes: 'a canonical URL', translate: ({ value }) => [`--profile=${value}`] },
  { names: ['-questionnaire'], takes: 'none, check, required or a file', translate: translateQuestionnaire },
  { names: ['-strictExtensions'], translate: (_, context) => strictness(context) },
  {
    names: ['-extension', '-extensions'],
    takes: 'a URL prefix, or "any"',
    translate: ({ value }, context) => (value === 'any' ? [] : [...strictness(context), `--extension-domain=${value}`]),
  },
  toggle('-hintAboutNonMustSupport', '--hint-about-non-must-support'),
  toggle('-assumeValidRestReferences', '--assume-valid-rest-references'),
  toggle('-security-checks', '--security-checks'),
  toggle('-allow-example-urls', '--allow-example-urls'),
  toggle('-display-issues-are-warnings', '--displays=warning'),
  toggle('-verbose', '--verbose'),
  oneOf('-best-practice', '--best-practice', { ignore: 'ignore', hint: 'hint', warning: 'warning', error: 'error' }),
  oneOf('-level', '--level', LEVELS),
  oneOf('-output-style', '--format', STYLES),
  { names: ['-locale'], takes: 'a language, such as fr-CA', translate: translateLocale },
];

const IDLE: JavaFlag[] = [
  { names: ['-txLog'], takes: 'a file', whyIgnored: `${NO_SERVER}, so no log is written` },
  { names: ['-txCache'], takes: 'a folder', whyIgnored: NO_SERVER },
  { names: ['-clear-tx-cache'], whyIgnored: NO_SERVER },
  { names: ['-sct'], takes: 'an edition', whyIgnored: 'no edition of SNOMED CT is built in' },
  {
    names: ['-language'],
    takes: 'a language',
    whyIgnored: 'a display is accepted in any language that its code system has',
  },
  { names: ['-native'], whyIgnored: 'structure is checked from the definitions, without schemas' },
  { names: ['-show-times'], whyIgnored: 'no times are reported' },
];

const REFUSED: JavaFlag[] = [
  { names: ['-proxy', '-https-proxy', '-auth'], refusal: `${OFFLINE}. Leave it out` },
  { names: ['-transform', '-compile', '-map'], refusal: "fhir-realms does not run StructureMaps. Use HL7's validator" },
  { names: ['-to-version'], refusal: "fhir-realms does not convert between FHIR versions. Use HL7's validator" },
];

export const JAVA_FLAGS: readonly JavaFlag[] = [
  ...WHAT_TO_DO,
  ...WHAT_TO_LOAD,
  ...HOW_TO_VALIDATE.map((flag): JavaFlag => ({ ...flag, affects: ['validate'] })),
  ...IDLE,
  ...REFUSED,
];

function toggle(name: string, own: string): JavaFlag {
  return { names: [name], isBoolean: true, translate: ({ value }) => (value === 'false' ? [] : [own]) };
}

function oneOf(name: string, own: string, choices: Readonly<Record<string, string>>): JavaFlag {
  const takes = `one of ${Object.keys(choices).join(', ')}`;
  const singular = (word: string): string => word.toLowerCase().replace(/s$/, '');
  return {
    names: [name],
    takes,
    translate({ value }) {
      const chosen = Object.entries(choices).find((spellings) => spellings.map(singular).includes(singular(value)));
      if (!chosen) throw new UsageError(`${name} takes ${takes}, not "${value}".`);
      return [`${own}=${chosen[1]}`];
    },
  };
}

function strictness({ valuesOf }: Context): string[] {
  return valuesOf('-extension').includes('any') ? [] : ['--strict-extensions'];
}

function translateOutput({ value }: Given, { command, valuesOf }: Context): string[] {
  const style = /\.json$/i.test(value) ? 'json' : 'xml';
  const isStyleSet = command === 'fhirpath' || (command === 'validate' && valuesOf('-output-style').length > 0);
  return [`--output=${value}`, ...(isStyleSet ? [] : [`--format=${command === 'validate' ? STYLES[style] : style}`])];
}

function translateQuestionnaire(given: Given, context: Context): string[] {
  const mode = given.value.toLowerCase();
  if (QUESTIONNAIRE_MODES.includes(mode)) return [`--questionnaire=${mode}`];
  const hasMode = context.valuesOf('-questionnaire').some((value) => QUESTIONNAIRE_MODES.includes(value.toLowerCase()));
  return [...translateGuide(given, context), ...(hasMode ? [] : ['--questionnaire=check'])];
}

function translateLocale({ name, value }: Given, { note }: Context): string[] {
  if (localeOf(value)) return [`--locale=${value}`];
  note(`${name} ${value} has no effect: messages exist in ${LOCALES.join(', ')}, so these are in English.`);
  return [];
}

function refuseServer({ name, value }: Given): string[] {
  if (value.toLowerCase() === 'n/a') return [];
  throw new UsageError(`${name} ${value} is refused: ${OFFLINE}. Write ${name} n/a, and load terminology with -ig.`);
}
