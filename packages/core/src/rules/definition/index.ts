import type { Rule } from '../../check/rule.js';
import { base } from './base.js';
import { bindsToValueSet, narrowedBinding } from './bindings.js';
import { cardinality } from './cardinality.js';
import { characteristics } from './characteristics.js';
import { compliesWith } from './complies-with.js';
import { discriminators } from './discriminators.js';
import { extensionContexts, extensionUrl } from './extension.js';
import { invariants } from './invariants.js';
import { logicalType } from './logical-type.js';
import { mustSupport } from './must-support.js';
import { narrowedTypes } from './narrowed-types.js';
import { inheritedObligations, obligationProfile } from './obligations.js';
import { pathsExist, pathsInOrder, pathsStartWithType } from './paths.js';
import { skippedElements } from './skipped-elements.js';
import { requiredTypeSlice, slices, slicingEntry } from './slicing.js';
import { snapshotTypes } from './snapshot-types.js';
import { typeProfiles } from './type-profiles.js';
import { fixedValueKept, valueTypes } from './values.js';

/** All but the last check a StructureDefinition that is itself the resource under validation. */
export const definitionRules: readonly Rule[] = [
  base,
  logicalType,
  pathsExist,
  pathsStartWithType,
  pathsInOrder,
  cardinality,
  mustSupport,
  narrowedTypes,
  snapshotTypes,
  typeProfiles,
  characteristics,
  narrowedBinding,
  bindsToValueSet,
  valueTypes,
  fixedValueKept,
  slicingEntry,
  slices,
  requiredTypeSlice,
  discriminators,
  invariants,
  extensionUrl,
  extensionContexts,
  obligationProfile,
  inheritedObligations,
  compliesWith,
  skippedElements,
];
