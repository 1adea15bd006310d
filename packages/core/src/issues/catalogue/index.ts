import { inputMessages } from './input.js';
import { jsonMessages } from './json.js';
import { xmlMessages } from './xml.js';
import { conversionMessages } from './conversion.js';
import { structureMessages } from './structure.js';
import { valueMessages } from './value.js';
import { slicingMessages } from './slicing.js';
import { extensionMessages } from './extension.js';
import { referenceMessages } from './reference.js';
import { bundleMessages } from './bundle.js';
import { profileMessages } from './profile.js';
import { invariantMessages } from './invariant.js';
import { terminologyMessages } from './terminology.js';
import { terminologyResourceMessages } from './terminology-resource.js';
import { narrativeMessages } from './narrative.js';
import { questionnaireMessages } from './questionnaire.js';
import { answerMessages } from './questionnaire-answer.js';
import { definitionMessages } from './definition.js';
import { erratumMessages } from './erratum.js';
import { sourceMessages } from './source.js';

/** Every message, with its severity and its translations. */
export const catalogue: Catalogue = {
  ...inputMessages,
  ...sourceMessages,
  ...jsonMessages,
  ...xmlMessages,
  ...conversionMessages,
  ...structureMessages,
  ...valueMessages,
  ...slicingMessages,
  ...extensionMessages,
  ...referenceMessages,
  ...bundleMessages,
  ...profileMessages,
  ...invariantMessages,
  ...terminologyMessages,
  ...terminologyResourceMessages,
  ...narrativeMessages,
  ...questionnaireMessages,
  ...answerMessages,
  ...definitionMessages,
  ...erratumMessages,
};

export type Catalogue = typeof inputMessages &
  typeof sourceMessages &
  typeof jsonMessages &
  typeof xmlMessages &
  typeof conversionMessages &
  typeof structureMessages &
  typeof valueMessages &
  typeof slicingMessages &
  typeof extensionMessages &
  typeof referenceMessages &
  typeof bundleMessages &
  typeof profileMessages &
  typeof invariantMessages &
  typeof terminologyMessages &
  typeof terminologyResourceMessages &
  typeof narrativeMessages &
  typeof questionnaireMessages &
  typeof answerMessages &
  typeof definitionMessages &
  typeof erratumMessages;
