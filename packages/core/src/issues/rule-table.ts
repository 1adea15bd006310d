import type { Severity } from './issue.js';
import type { MessageKey } from './languages/en.js';

/** A severity, or the name of the option that decides it. */
export type SeverityPolicy = Severity | 'bestPractice' | 'displays' | 'allowExampleUrls';

/** https://hl7.org/fhir/R4/valueset-issue-type.html */
export type IssueType =
  | 'invalid'
  | 'structure'
  | 'required'
  | 'value'
  | 'invariant'
  | 'code-invalid'
  | 'extension'
  | 'not-found'
  | 'not-supported'
  | 'duplicate'
  | 'multiple-matches'
  | 'too-long'
  | 'too-costly'
  | 'business-rule'
  | 'security'
  | 'processing'
  | 'informational';

export interface RuleEntry {
  severity: SeverityPolicy;
  type: IssueType;
  /** One sentence for docs/rules.md and `explain`. */
  meaning: string;
  /** The id of the like message in HL7's validator. */
  hl7?: string;
  /** An error because HL7's validator makes it one, and not the specification. The message says so. */
  isBeyondSpecification?: true;
}

type Variant = Extract<MessageKey, `${string}/${string}`>;
type Table = Record<Exclude<MessageKey, Variant>, RuleEntry> &
  Partial<Record<Variant, Partial<Pick<RuleEntry, 'severity' | 'isBeyondSpecification'>>>>;

/** The one place that decides severities. A variant of a rule is listed only where it differs. */
export const RULE_TABLE: Readonly<Table> = {
  // Input
  'input-empty': { severity: 'error', type: 'structure', meaning: 'The input holds nothing but white space.' },
  'input-format': { severity: 'error', type: 'structure', meaning: 'The input is not one resource in JSON or XML.' },
  'input-encoding': {
    severity: 'error',
    type: 'structure',
    meaning:
      'The bytes are not text in UTF-8, UTF-16 or the encoding that the XML declares. From R4B on, XML must be in UTF-8.',
  },
  'limit-size': { severity: 'error', type: 'too-long', meaning: 'The input is larger than the limit inputBytes.' },
  'limit-depth': {
    severity: 'error',
    type: 'too-costly',
    meaning: 'The input nests deeper than the limit depth, or contains itself.',
  },

  // Streams, and choosing a release
  'limit-line': { severity: 'error', type: 'too-long', meaning: 'An NDJSON line is longer than the limit lineBytes.' },
  'fhir-version/guessed': { severity: 'warning' },
  'fhir-version/other': { severity: 'warning' },

  // JSON
  'json-syntax': { severity: 'error', type: 'structure', meaning: 'The text is not well-formed JSON.' },
  'duplicate-key': {
    severity: 'error',
    type: 'structure',
    meaning: 'A JSON object has the same property twice.',
    hl7: 'DUPLICATE_JSON_PROPERTY',
  },

  // XML
  'xml-syntax': { severity: 'error', type: 'structure', meaning: 'The text is not well-formed XML.' },
  'xml-doctype': {
    severity: 'error',
    type: 'security',
    meaning: 'The XML has a DOCTYPE, which FHIR forbids because entities can read files and exhaust memory.',
  },
  'xml-namespace': {
    severity: 'error',
    type: 'structure',
    meaning: 'An XML element is not in the FHIR namespace.',
    hl7: 'Wrong_namespace__expected_',
  },
  'xml-order': {
    severity: 'error',
    type: 'structure',
    meaning: 'XML elements are not in the order that the specification defines.',
    hl7: 'Validation_VAL_Profile_OutOfOrder',
  },
  'xml-attribute': {
    severity: 'error',
    type: 'structure',
    meaning: 'An XML element has an attribute that FHIR does not define for it.',
  },
  'xml-element': {
    severity: 'error',
    type: 'structure',
    meaning: "An XML element stands where FHIR's XML form has an attribute or nothing.",
  },
  'xml-text': {
    severity: 'error',
    type: 'structure',
    meaning: 'There is text between XML elements, outside a narrative.',
    hl7: 'Text_should_not_be_present',
  },
  'xml-instruction': {
    severity: 'error',
    type: 'structure',
    meaning: 'The XML has a processing instruction.',
    hl7: 'No_processing_instructions_allowed_in_resources',
  },

  // Conversion
  'not-convertible': {
    severity: 'error',
    type: 'structure',
    meaning: 'Conversion was refused, because a part of the resource would be dropped or changed.',
  },
  'narrative-not-generated': {
    severity: 'information',
    type: 'informational',
    meaning: 'No narrative was generated for a resource.',
  },

  // Structure
  'resource-type': {
    severity: 'error',
    type: 'structure',
    meaning: 'A resource has no `resourceType`, or one that the FHIR version lacks.',
  },
  'fhir-version': {
    severity: 'error',
    type: 'structure',
    meaning:
      'The resource fits several of the FHIR versions in use and names no profile, or fits only another version.',
  },
  'unknown-property': {
    severity: 'error',
    type: 'structure',
    meaning: 'A property or XML element that its parent does not define.',
  },
  required: {
    severity: 'error',
    type: 'required',
    meaning: 'An element occurs less often than its minimum cardinality.',
    hl7: 'Validation_VAL_Profile_Minimum',
  },
  'too-many': {
    severity: 'error',
    type: 'structure',
    meaning: 'An element occurs more often than its maximum cardinality.',
    hl7: 'Validation_VAL_Profile_Maximum',
  },
  prohibited: {
    severity: 'error',
    type: 'structure',
    meaning: 'An element that the profile forbids (`0..0`).',
    hl7: 'Validation_VAL_Profile_Maximum',
  },
  'choice-repeated': {
    severity: 'error',
    type: 'structure',
    meaning: 'A choice element is given in more than one of its types.',
  },
  'array-expected': {
    severity: 'error',
    type: 'structure',
    meaning: 'An element that can repeat is not a JSON array.',
  },
  'single-expected': {
    severity: 'error',
    type: 'structure',
    meaning: 'An element that cannot repeat is a JSON array, or is repeated in XML.',
  },
  'object-expected': {
    severity: 'error',
    type: 'structure',
    meaning: "A complex element, or a primitive's underscored property, is not an object.",
  },
  'primitive-expected': { severity: 'error', type: 'structure', meaning: 'A primitive element is an object.' },
  'null-value': {
    severity: 'error',
    type: 'structure',
    meaning: 'A `null` that is not padding between a primitive array and its extensions.',
  },
  'empty-array': {
    severity: 'error',
    type: 'structure',
    meaning: 'An array with no items.',
    hl7: 'ARRAY_CANNOT_BE_EMPTY',
  },
  'empty-element': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An element with neither a value nor children (ele-1), or an empty string.',
  },
  'extras-length': {
    severity: 'warning',
    type: 'structure',
    meaning: 'A primitive array is shorter than the array of its extensions.',
  },
  'duplicate-id': {
    severity: 'error',
    type: 'duplicate',
    meaning: 'Two elements of a resource, or two contained resources, have one id.',
    hl7: 'DUPLICATE_ID',
  },
  'duplicate-label': {
    severity: 'error',
    type: 'duplicate',
    meaning: 'A security label is given twice.',
    hl7: 'Meta_RES_Security_Duplicate',
  },
  'contained-id': {
    severity: 'error',
    type: 'required',
    meaning: 'A contained resource has no id.',
    hl7: 'Resource_RES_ID_Missing',
  },
  'observation-practice': {
    severity: 'bestPractice',
    type: 'business-rule',
    meaning: 'An Observation lacks a subject, a performer or an effective time.',
  },
  'vital-sign-implied': {
    severity: 'information',
    type: 'informational',
    meaning: "An Observation fails a vital-sign profile that only HL7's validator implies from its code.",
  },
  'operation-profile': {
    severity: 'error',
    type: 'invalid',
    meaning: "An OperationDefinition's parameters differ from its input or output profile.",
    hl7: 'OPDEF_PROFILE_NOT_VALUE_MISMATCH',
    isBeyondSpecification: true,
  },
  'operation-profile/unlisted': { severity: 'warning' },
  'operation-profile/unprofiled': { severity: 'warning' },
  'limit-parts': {
    severity: 'error',
    type: 'too-costly',
    meaning: 'A code or URL has millions of parts, which is more than can be checked.',
  },
  'issue-limit': {
    severity: 'information',
    type: 'too-costly',
    meaning: 'There are more issues than `limits.issues`. An error only where errors had to be dropped unseen.',
  },
  'issue-limit/errors': { severity: 'error' },

  // Values
  format: { severity: 'error', type: 'value', meaning: "A primitive value does not have its type's format." },
  'quoted-value': { severity: 'error', type: 'structure', meaning: 'A number or boolean is written as a JSON string.' },
  'white-space': {
    severity: 'warning',
    type: 'value',
    meaning: 'A string starts or ends with white space, or holds nothing else.',
    hl7: 'Type_Specific_Checks_DT_String_WS',
  },
  'control-character': {
    severity: 'warning',
    type: 'value',
    meaning: 'A string holds a control character.',
    hl7: 'UNICODE_XML_BAD_CHARS',
  },
  'html-in-text': {
    severity: 'error',
    type: 'security',
    meaning: 'With `securityChecks`, a string holds something like an HTML tag.',
    hl7: 'SECURITY_STRING_CONTENT_ERROR',
  },
  'uuid-format': {
    severity: 'error',
    type: 'value',
    meaning: 'A `urn:uuid:` is not followed by a lower-case UUID.',
    hl7: 'Type_Specific_Checks_DT_UUID_Valid',
  },
  'oid-format': {
    severity: 'error',
    type: 'value',
    meaning: 'A `urn:oid:` is not followed by an OID.',
    hl7: 'Type_Specific_Checks_DT_OID_Valid',
  },
  'oid-short': { severity: 'warning', type: 'value', meaning: 'An OID is legal, but too short to name a real system.' },
  'urn-prefix': { severity: 'error', type: 'value', meaning: 'A URI starts with `oid:` or `uuid:`.' },
  'url-not-absolute': {
    severity: 'error',
    type: 'value',
    meaning: 'A canonical URL is relative, or a URI that names a thing has capitals in its scheme.',
    hl7: 'TYPE_SPECIFIC_CHECKS_CANONICAL_ABSOLUTE',
  },
  'url-not-absolute/reference': { isBeyondSpecification: true },
  'url-not-absolute/scheme': { isBeyondSpecification: true },
  'example-url': {
    severity: 'allowExampleUrls',
    type: 'value',
    meaning: 'A system, reference or address is at example.org or a like host.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_URL_EXAMPLE',
  },
  'identifier-system': {
    severity: 'error',
    type: 'value',
    meaning: "An identifier's system is not an absolute URI.",
    hl7: 'Type_Specific_Checks_DT_Identifier_System',
  },
  'identifier-value': {
    severity: 'error',
    type: 'value',
    meaning: 'An identifier in the system `urn:ietf:rfc:3986` is not a full URI.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_IDENTIFIER_IETF_SYSTEM_VALUE',
  },
  'attachment-size': {
    severity: 'error',
    type: 'value',
    meaning: "An attachment's `size` differs from that of its data.",
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_ATT_SIZE_CORRECT',
  },
  'attachment-hash': {
    severity: 'error',
    type: 'value',
    meaning: "An attachment's `hash` is not the SHA-1 of its data.",
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_ATT_HASH_MISMATCH',
  },
  'attachment-empty': {
    severity: 'warning',
    type: 'value',
    meaning: 'An attachment has no data, URL, content type or language.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_ATT_NO_CONTENT',
  },

  // Slicing
  'slice-required': {
    severity: 'error',
    type: 'required',
    meaning: 'A slice has fewer items than its minimum.',
    hl7: 'Validation_VAL_Profile_Minimum_SLICE',
  },
  'slice-too-many': {
    severity: 'error',
    type: 'structure',
    meaning: 'A slice has more items than its maximum.',
    hl7: 'Validation_VAL_Profile_Maximum',
  },
  'slice-overlap/reslices': { severity: 'error', isBeyondSpecification: true },
  'slice-closed': {
    severity: 'error',
    type: 'structure',
    meaning: 'An item matches no slice, and the slicing is closed.',
    hl7: 'Validation_VAL_Profile_NotSlice',
  },
  'slice-overlap': {
    severity: 'error',
    type: 'multiple-matches',
    meaning: 'An item matches two slices.',
    hl7: 'Validation_VAL_Profile_MatchMultiple',
  },
  'slice-order': {
    severity: 'error',
    type: 'structure',
    meaning: 'Items are not in the order of their slices.',
    hl7: 'Validation_VAL_Profile_SliceOrder',
  },
  'not-checked-slice': {
    severity: 'warning',
    type: 'not-supported',
    meaning: 'Whether an item belongs to a slice could not be decided.',
    hl7: 'SLICING_CANNOT_BE_EVALUATED',
  },

  // Extensions
  'extension-content': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An extension has both a value and extensions, or neither (ext-1).',
  },
  'extension-url': {
    severity: 'error',
    type: 'extension',
    meaning: "An extension's URL is relative, or carries a version.",
    hl7: 'Extension_EXT_URL_Absolute',
  },
  'extension-part': {
    severity: 'error',
    type: 'extension',
    meaning: 'A complex extension holds a part that it does not define.',
    hl7: 'Extension_EXT_SubExtension_Invalid',
  },
  'extension-part/nested': { severity: 'warning' },
  'extension-element': {
    severity: 'error',
    type: 'extension',
    meaning: 'A cross-version extension names a FHIR version or an element that does not exist.',
    hl7: 'Extension_EXT_Version_InvalidId',
  },
  'extension-repeated': {
    severity: 'warning',
    type: 'extension',
    meaning: 'An extension is on one element more often than its definition allows.',
  },
  'extension-modifier': {
    severity: 'error',
    type: 'extension',
    meaning: 'A modifier extension is under `extension`, or a plain one under `modifierExtension`.',
  },
  'extension-modifier/other-release': { severity: 'warning' },
  'extension-context': {
    severity: 'error',
    type: 'extension',
    meaning: 'An extension is on an element that its definition does not allow.',
    hl7: 'Extension_EXTP_Context_Wrong',
  },
  'extension-context/resource-id': { isBeyondSpecification: true },
  'extension-unknown': {
    severity: 'error',
    type: 'extension',
    meaning: 'A modifier extension, or with `strictExtensions` any extension, has no loaded definition.',
    hl7: 'Extension_EXT_Unknown_NotHere',
  },
  'not-checked-extension': {
    severity: 'information',
    type: 'extension',
    meaning: "An extension's definition is not loaded.",
    hl7: 'Extension_EXT_Unknown',
  },
  'not-checked-context': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'Whether an extension is allowed at its place could not be decided.',
  },

  // References
  'reference-form': { severity: 'error', type: 'value', meaning: 'A reference is not a URL, `Type/id` or a search.' },
  'reference-empty': {
    severity: 'warning',
    type: 'required',
    meaning: 'A Reference has no reference, identifier or display.',
    hl7: 'Reference_REF_NoDisplay',
  },
  'reference-unresolved': {
    severity: 'error',
    type: 'not-found',
    meaning: '`#id` names no contained resource.',
    hl7: 'Reference_REF_CantResolve',
  },
  'reference-type': {
    severity: 'error',
    type: 'structure',
    meaning:
      'A reference points to a type that its element does not allow. A warning where only the URL shows the type, unless `assumeValidRestReferences`.',
    hl7: 'Reference_REF_BadTargetType',
  },
  'reference-type/implied': { severity: 'warning' },
  'reference-profile': {
    severity: 'error',
    type: 'structure',
    meaning: 'A contained or bundled target meets none of the profiles that the reference requires.',
    hl7: 'Reference_REF_CantMatchChoice',
  },
  'reference-aggregation': {
    severity: 'error',
    type: 'structure',
    meaning: 'A target is not contained, bundled or outside as the profile requires.',
    hl7: 'Reference_REF_Aggregation',
  },
  'not-checked-bundled': {
    severity: 'warning',
    type: 'not-found',
    meaning: 'A target must be in the same Bundle, and the resource was validated outside any.',
  },
  'not-checked-surroundings': {
    severity: 'information',
    type: 'not-found',
    meaning: 'A datatype or an extension was validated by itself, and a rule needs the resource that holds it.',
  },
  'reference-version': {
    severity: 'error',
    type: 'structure',
    meaning: "A reference has, or lacks, a version against the profile's rule.",
  },

  // Bundles
  'full-url': {
    severity: 'error',
    type: 'value',
    meaning: "An entry's `fullUrl` is missing, relative, or at odds with its resource.",
    hl7: 'BUNDLE_BUNDLE_ENTRY_FULLURL_REQUIRED',
  },
  'full-url/patch': { isBeyondSpecification: true },
  'bundle-first-entry': {
    severity: 'error',
    type: 'structure',
    meaning: 'A document does not start with a Composition, or a message with a MessageHeader.',
  },
  'document-date': {
    severity: 'error',
    type: 'required',
    meaning: 'Before R4, a document has no `meta.lastUpdated`.',
  },
  'bundle-reference': {
    severity: 'error',
    type: 'not-found',
    meaning: 'A reference matches no entry. An error where a document or message must hold the target.',
    hl7: 'Bundle_BUNDLE_Entry_NotFound',
  },
  'bundle-reference/near-lenient': { severity: 'warning' },
  'bundle-reference/urn': { severity: 'warning' },
  'bundle-reference-base': {
    isBeyondSpecification: true,
    severity: 'error',
    type: 'required',
    meaning: 'A relative reference is in an entry that has no `fullUrl`.',
    hl7: 'Bundle_BUNDLE_FullUrl_Missing',
  },
  'bundle-reference-ambiguous': {
    severity: 'error',
    type: 'multiple-matches',
    meaning: 'A reference matches several entries, in any Bundle but a history.',
    hl7: 'Bundle_BUNDLE_MultipleMatches',
  },
  'bundle-unreachable': {
    severity: 'error',
    type: 'business-rule',
    meaning: "No chain of references links an entry to the document's Composition. A warning in a message.",
    hl7: 'Bundle_BUNDLE_Entry_Orphan_DOCUMENT',
  },
  'bundle-unreachable/message': { severity: 'warning' },
  'bundle-unreachable/backward': { severity: 'warning' },
  'bundle-link': {
    severity: 'error',
    type: 'business-rule',
    meaning: "A link is repeated, does not suit the Bundle's type, or names a missing stylesheet.",
    hl7: 'BUNDLE_LINK_SEARCH_PROHIBITED',
  },
  'bundle-response': {
    severity: 'warning',
    type: 'value',
    meaning: "An entry's response has no HTTP code, or an outcome that is no OperationOutcome.",
  },
  'search-entry': {
    severity: 'error',
    type: 'business-rule',
    meaning:
      'A search result lacks a resource or an id, or is of a type that was not searched for. A missing `self` link is a warning.',
    hl7: 'BUNDLE_SEARCH_ENTRY_NO_RESOURCE',
  },
  'search-entry/no-self': { severity: 'warning' },

  // Profiles
  'profile-type': {
    severity: 'error',
    type: 'structure',
    meaning: "A profile is for another type than the value's.",
    hl7: 'Validation_VAL_Profile_WrongType',
  },
  'profile-choice': {
    severity: 'error',
    type: 'structure',
    meaning: 'A value meets none of the profiles that its element offers.',
    hl7: 'Validation_VAL_Profile_NoMatch',
  },
  'type-not-allowed': {
    severity: 'error',
    type: 'structure',
    meaning: 'A choice or an inner resource has a type that the profile rules out.',
  },
  'fixed-value': {
    severity: 'error',
    type: 'value',
    meaning: 'A value differs from the one that the profile fixes.',
    hl7: '_DT_Fixed_Wrong',
  },
  'pattern-value': {
    severity: 'error',
    type: 'value',
    meaning: "A value lacks something that the profile's pattern has.",
  },
  'min-value': {
    severity: 'error',
    type: 'value',
    meaning: "A number, date or quantity is below the profile's minimum.",
  },
  'max-value': {
    severity: 'error',
    type: 'value',
    meaning: "A number, date or quantity is above the profile's maximum.",
  },
  'max-length': {
    severity: 'error',
    type: 'too-long',
    meaning: 'A value has more characters than allowed.',
    hl7: 'Type_Specific_Checks_DT_Primitive_Length',
  },
  'min-length': { severity: 'error', type: 'value', meaning: 'A value has fewer characters than required.' },
  regex: {
    severity: 'error',
    type: 'value',
    meaning: "A value does not match the profile's regular expression.",
    hl7: 'Type_Specific_Checks_DT_Primitive_Regex',
  },
  'decimal-places': {
    severity: 'error',
    type: 'value',
    meaning: 'A decimal has more places than the profile allows.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_DECIMAL_CHARS',
  },
  'max-size': {
    severity: 'error',
    type: 'too-long',
    meaning: 'Binary content is larger than the profile allows.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_ATT_TOO_LONG',
  },
  'value-required': {
    severity: 'error',
    type: 'required',
    meaning: 'A primitive has only extensions where the profile requires a value.',
    hl7: 'PRIMITIVE_MUSTHAVEVALUE_MESSAGE',
  },
  'not-must-support': {
    severity: 'information',
    type: 'informational',
    meaning: 'With `hintAboutNonMustSupport`, an element that the profile does not flag as must-support.',
    hl7: 'MustSupport_VAL_MustSupport',
  },
  guide: {
    severity: 'warning',
    type: 'business-rule',
    meaning: "`guide:<id>`: a rule that the guide states only in prose. The realm's README lists them.",
  },
  'not-checked-profile': {
    severity: 'warning',
    type: 'not-found',
    meaning: 'A profile that the resource or another profile names is not loaded.',
    hl7: 'VALIDATION_VAL_PROFILE_UNKNOWN_NOT_POLICY',
  },
  'not-checked-depth': {
    severity: 'warning',
    type: 'too-costly',
    meaning: 'A chain of references with target profiles is too long to follow to its end.',
  },
  'not-checked-range': {
    severity: 'information',
    type: 'not-supported',
    meaning: "A value cannot be compared with the profile's minimum or maximum.",
  },
  'not-checked-regex': {
    severity: 'information',
    type: 'not-supported',
    meaning: "A profile's regular expression is broken or unsupported, or would take too long on a value.",
  },
  'not-checked-size': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'An attachment with a size limit gives only a URL.',
  },

  // Invariants
  invariant: {
    severity: 'error',
    type: 'invariant',
    meaning: 'A constraint of the specification or of a profile does not hold. Its key follows the colon.',
  },
  'invariant/precision': { severity: 'error' },
  'invariant/absent-value': { severity: 'error' },
  'invariant/stricter': { severity: 'error' },
  'invariant/warning': { severity: 'warning' },
  'invariant/best-practice': { severity: 'bestPractice' },
  'not-checked-invariant': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'A constraint could not be evaluated, or its answer depends on something that is not loaded.',
  },

  // Codes
  'binding-required': {
    severity: 'error',
    type: 'code-invalid',
    meaning: 'A coded value is not in the value set that its binding requires.',
    hl7: 'Terminology_TX_NoValid_1_CC',
  },
  'binding-required/uncoded-unit': { severity: 'warning' },
  'binding-required/other-release': { severity: 'warning' },
  'binding-maximum': {
    severity: 'error',
    type: 'code-invalid',
    meaning: 'A coded value is outside the widest value set that its binding allows.',
  },
  'binding-extensible': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'A coded value is not in the value set of an extensible binding.',
    hl7: 'Terminology_TX_NoValid_2_CC',
  },
  'binding-preferred': {
    severity: 'information',
    type: 'code-invalid',
    meaning: 'A coded value is not in the value set that a profile prefers.',
    hl7: 'Terminology_TX_NoValid_3_CC',
  },
  'binding-to-code-system': {
    severity: 'error',
    type: 'code-invalid',
    meaning: 'A profile binds an element to a code system in place of a value set.',
    hl7: 'Terminology_TX_ValueSet_NotFound_CS',
  },
  'not-checked-binding': {
    severity: 'warning',
    type: 'not-supported',
    meaning: 'Whether a coded value is in the value set of its binding could not be told offline.',
  },
  'not-checked-binding/advisory': { severity: 'information' },
  'unknown-code': {
    severity: 'error',
    type: 'code-invalid',
    meaning: 'A code does not exist in its code system.',
    hl7: 'Unknown_Code_in_Version',
  },
  'inactive-code': {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A code has been retired from its code system.',
    hl7: 'INACTIVE_CONCEPT_FOUND',
  },
  'abstract-code': {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A code only groups other codes, and is not meant for use.',
  },
  'wrong-display': {
    severity: 'displays',
    type: 'invalid',
    meaning: 'A display is none of the names that the code system gives the code.',
    hl7: 'Display_Name_for__should_be_one_of__instead_of',
  },
  'code-without-system': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'A Coding has a code but no system.',
    hl7: 'TERMINOLOGY_TX_SYSTEM_NO_CODE',
  },
  'system-not-absolute': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The system of a code is not an absolute URI.',
    hl7: 'Terminology_TX_System_Relative',
  },
  'system-not-code-system': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The system of a code is a value set or a supplement. A warning where it is a page of the specification.',
    hl7: 'Terminology_TX_System_ValueSet2',
  },
  'system-not-code-system/page': { severity: 'warning' },
  'system-misspelt': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'The system of a code is unknown, but close to a known one.',
  },
  'system-misspelt/rejected': { severity: 'error', isBeyondSpecification: true },
  'system-unknown': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'The system of a code is under HL7’s own URLs, but is not loaded.',
    hl7: 'Terminology_TX_System_Unknown',
  },
  'not-checked-code': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'A code system, or the part or version of it that is needed, is not loaded.',
  },
  'not-checked-display': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'A code is valid, but the names of its code system are not loaded.',
  },
  'not-checked-display/supplement': { severity: 'information' },
  'unit-not-allowed': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'A quantity is not in a unit that its profile’s allowedUnits extension names.',
  },
  'media-type-not-allowed': {
    severity: 'warning',
    type: 'code-invalid',
    meaning: 'An attachment is not of a type that its profile’s mimeType extension names.',
  },

  // Terminology resources
  'code-system-content': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The concepts of a CodeSystem contradict its "content".',
    hl7: 'CODESYSTEM_CS_COUNT_NO_CONTENT_ALLOWED',
  },
  'code-system-content/empty': { severity: 'warning' },
  'code-system-count': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The count of a CodeSystem is not the number of its concepts.',
    hl7: 'CODESYSTEM_CS_COUNT_COMPLETE_WRONG',
  },
  'code-system-count/part': { severity: 'warning' },
  'code-system-supplement': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A code system supplement is not declared as one, or changes what it may not.',
  },
  'code-system-value-set': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'The value set that a CodeSystem names as that of all its codes is something else.',
  },
  'code-system-property': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A CodeSystem declares a property twice, or against its standard meaning.',
  },
  'code-system-property/not-standard': { severity: 'warning' },
  'concept-property': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A concept’s property does not agree with its declaration.',
  },
  'concept-property/undeclared': { severity: 'warning' },
  'value-set-system': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A ValueSet names a code system by something other than its plain URL.',
  },
  'value-set-parameter': {
    severity: 'error',
    type: 'invalid',
    meaning: "A value set's parameters differ from those that its filters use, or that a question gives it.",
    hl7: 'VALUESET_BAD_FILTER_EXPR_PARAM_NAME',
  },
  'value-set-parameter/unused': { severity: 'warning' },
  'value-set-parameter/surplus': { severity: 'warning' },
  'value-set-parameter/name': { severity: 'information' },
  'value-set-filter': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A ValueSet’s filter does not fit its code system.',
  },
  'value-set-filter/property': { severity: 'warning' },
  'not-checked-import': {
    severity: 'information',
    type: 'not-found',
    meaning: 'A value set that a ValueSet imports is not loaded.',
  },

  // Narratives
  'narrative-syntax': { severity: 'error', type: 'invalid', meaning: 'A narrative is not well-formed XHTML (txt-1).' },
  'narrative-root': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The root of a narrative is not a div.',
    hl7: 'XHTML_XHTML_Name_Invalid',
  },
  'narrative-namespace': {
    severity: 'error',
    type: 'invalid',
    meaning: 'An element of a narrative is not in the XHTML namespace.',
    hl7: 'XHTML_XHTML_NS_InValid',
  },
  'narrative-element': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A narrative uses an element outside FHIR’s subset of HTML (txt-1).',
    hl7: 'XHTML_XHTML_Element_Illegal',
  },
  'narrative-attribute': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A narrative uses an attribute outside FHIR’s subset of HTML (txt-1).',
    hl7: 'XHTML_XHTML_Attribute_Illegal',
  },
  'narrative-attribute/list': { isBeyondSpecification: true },
  'narrative-nesting': {
    severity: 'error',
    type: 'structure',
    meaning: 'An element of a narrative is inside one that cannot hold it.',
  },
  'narrative-empty': {
    severity: 'error',
    type: 'invariant',
    meaning: 'A narrative has neither text nor an image (txt-2).',
  },
  'narrative-url': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A link or image in a narrative has a malformed URL.',
    hl7: 'XHTML_URL_INVALID',
  },
  'narrative-link-scheme': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A link in a narrative runs a script or cannot be followed.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_XHTML_LITERAL_HREF',
  },
  'narrative-link-scheme/unusual': { severity: 'information' },
  'narrative-link-target': {
    severity: 'error',
    type: 'not-found',
    meaning: 'A link or image in a narrative points to an id that is missing or ambiguous.',
    hl7: 'TYPE_SPECIFIC_CHECKS_DT_XHTML_RESOLVE',
  },
  'narrative-link-target/several': { severity: 'warning' },
  'narrative-duplicate-id': {
    severity: 'warning',
    type: 'duplicate',
    meaning: 'Two elements of a narrative have the same id or anchor name.',
    hl7: 'XHTML_XHTML_DUPLICATE_IDS',
  },
  'narrative-language': {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A narrative is not marked with its resource’s language.',
    hl7: 'Language_XHTML_Lang_Missing1',
  },
  'narrative-language-control': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A narrative’s language sections are not those that the profile asks for.',
    hl7: 'XHTML_CONTROL_LANGS_REQUIRED_LANG',
  },
  'narrative-language-control/no-sections': { severity: 'warning' },
  'narrative-language-control/no-language': { severity: 'warning' },
  'narrative-source-control': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A part of a narrative does not say where it came from, as the profile requires.',
    hl7: 'XHTML_CONTROL_NO_SOURCE',
  },
  'narrative-source-control/other-class': { severity: 'warning' },
  'narrative-text-link': {
    severity: 'error',
    type: 'not-found',
    meaning: 'A textLink extension points to narrative or data that is not there.',
    hl7: 'TEXT_LINK_NO_ID',
  },

  // Questionnaires
  'questionnaire-missing': {
    severity: 'error',
    type: 'required',
    meaning: 'A response’s questionnaire is not loaded, and the option "questionnaire" is "required".',
    hl7: 'Questionnaire_QR_Q_NotFound',
  },
  'not-checked-questionnaire': {
    severity: 'warning',
    type: 'not-found',
    meaning: 'A questionnaire is not loaded, so nothing was checked against it.',
    hl7: 'Questionnaire_QR_Q_NotFound',
  },
  'not-checked-questionnaire/unnamed': { severity: 'information' },
  'not-checked-question': {
    severity: 'information',
    type: 'not-supported',
    meaning: 'A rule of a question could not be evaluated offline.',
  },
  'questionnaire-period': {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A response was written outside its questionnaire’s effective period.',
  },
  'item-unknown': {
    severity: 'error',
    type: 'not-found',
    meaning: 'A response has an item that its questionnaire lacks.',
    hl7: 'Questionnaire_QR_Item_NotFound',
  },
  'item-misplaced': {
    severity: 'error',
    type: 'structure',
    meaning: 'An item of a response is not nested as in its questionnaire.',
  },
  'item-order': {
    severity: 'error',
    type: 'structure',
    meaning: 'The items of a response are not in the order of its questionnaire.',
    hl7: 'Questionnaire_QR_Item_Order',
  },
  'item-repeated': { severity: 'error', type: 'invalid', meaning: 'A response repeats an item that does not repeat.' },
  'item-text': {
    severity: 'error',
    type: 'invalid',
    meaning: 'The text of a response’s item is not that of its question.',
    hl7: 'Questionnaire_QR_Item_Text',
  },
  'item-disabled': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A response answers an item whose conditions are not met.',
    hl7: 'Questionnaire_QR_Item_NotEnabled2',
  },
  'item-disabled/unanswered': { severity: 'error' },
  'item-not-question': {
    severity: 'error',
    type: 'structure',
    meaning: 'A response answers a group or a display item.',
    hl7: 'Questionnaire_QR_Item_Group',
  },
  'enable-when-target': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A Questionnaire’s condition is about a question that cannot be answered first.',
    hl7: 'Questionnaire_Q_EnableWhen_NoTarget',
  },
  'enable-when-target/later': { severity: 'warning' },
  'derived-item': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A derived Questionnaire allows what its source forbids.',
  },

  // Answers
  'answer-required': {
    severity: 'error',
    type: 'required',
    meaning: 'A finished response does not answer a required item.',
    hl7: 'Questionnaire_QR_Item_Missing',
  },
  'answer-required/unfinished': { severity: 'warning' },
  'answer-count': {
    severity: 'error',
    type: 'invalid',
    meaning: 'An item has too many or too few answers.',
    hl7: 'Questionnaire_QR_Item_OnlyOneA',
  },
  'answer-type': { severity: 'error', type: 'invariant', meaning: 'An answer is not of its question’s type.' },
  'answer-option': {
    severity: 'error',
    type: 'code-invalid',
    meaning: 'An answer is not among its question’s options.',
  },
  'answer-option/uncoded': { severity: 'warning' },
  'answer-option/as-text': { severity: 'warning' },
  'answer-exclusive': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An exclusive option is chosen together with another.',
  },
  'answer-range': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An answer is outside its question’s minimum or maximum.',
  },
  'answer-decimals': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An answer has more decimal places than its question allows.',
  },
  'answer-length': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An answer is longer or shorter than its question allows.',
  },
  'answer-format': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An answer does not match its question’s regular expression.',
  },
  'answer-format/line-break': { severity: 'warning' },
  'answer-unit': {
    severity: 'error',
    type: 'invariant',
    meaning: 'A quantity is not in a unit that its question allows.',
  },
  'answer-attachment': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An attachment is not of a type or size that its question allows.',
  },
  'answer-reference': {
    severity: 'error',
    type: 'invariant',
    meaning: 'An answer refers to a resource that its question does not allow.',
  },
  'answer-reference/implied': { severity: 'warning' },

  // Measures
  'measure-content': {
    severity: 'warning',
    type: 'required',
    meaning: 'A Measure lacks a group, a population, or a code that its reports need.',
    hl7: 'MEASURE_M_NO_GROUPS',
  },
  'measure-criteria': {
    severity: 'error',
    type: 'invalid',
    meaning: "A stratifier's CQL names no definition in the Measure's libraries.",
    hl7: 'MEASURE_M_CRITERIA_CQL_NOT_FOUND',
  },
  'measure-criteria/elm': { severity: 'error', isBeyondSpecification: true },
  'measure-report': {
    severity: 'error',
    type: 'business-rule',
    meaning: "A MeasureReport's groups, populations or stratifiers are not those of its Measure.",
    hl7: 'MEASURE_MR_GRP_UNK_CODE',
  },
  'measure-count': {
    severity: 'error',
    type: 'business-rule',
    meaning: "A population's count or subjects do not fit each other, or the type of the report.",
    hl7: 'MEASURE_MR_GRP_POP_COUNT_MISMATCH',
  },
  'measure-count/missing': { severity: 'warning' },
  'measure-score': {
    severity: 'error',
    type: 'business-rule',
    meaning: "A group's score does not fit the Measure's scoring, or the type of the report.",
    hl7: 'MEASURE_MR_SCORE_REQUIRED',
  },
  'measure-score/no-unit': { severity: 'warning' },
  'not-checked-measure': {
    severity: 'information',
    type: 'not-found',
    meaning: 'Part of a Measure or a MeasureReport could not be checked against what it refers to.',
  },

  // Search parameters
  'search-parameter': {
    severity: 'error',
    type: 'business-rule',
    meaning:
      'A search parameter differs from the one that it derives from, or that a CapabilityStatement names for it.',
    hl7: 'SEARCHPARAMETER_TYPE_WRONG',
  },
  'search-parameter/expression': { severity: 'warning' },
  'search-components': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A composite SearchParameter has fewer than two components.',
    hl7: 'SEARCHPARAMETER_MISSING_COMPONENTS',
    isBeyondSpecification: true,
  },
  'search-expression': {
    severity: 'error',
    type: 'invalid',
    meaning: "A SearchParameter's expression is not FHIRPath, or names an element that its bases lack.",
    hl7: 'ED_SEARCH_EXPRESSION_ERROR',
  },
  'not-checked-search-parameter': {
    severity: 'information',
    type: 'not-found',
    meaning: 'A SearchParameter that is referred to is not loaded.',
  },

  // StructureDefinitions
  'definition-path': {
    severity: 'error',
    type: 'invalid',
    meaning: 'An element of a differential is not in the base, or is out of order.',
  },
  'definition-cardinality': {
    severity: 'error',
    type: 'business-rule',
    meaning: "A profile's cardinality is wider than its base's.",
  },
  'definition-type': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A profile allows a type or a reference target that its base does not.',
  },
  'definition-profile': {
    severity: 'error',
    type: 'invalid',
    meaning: "A type's profile or target profile is for something else.",
    hl7: 'SD_ED_TYPE_PROFILE_WRONG',
  },
  'definition-property': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'An element states something that its type or a profile cannot have.',
    hl7: 'SD_ILLEGAL_CHARACTERISTICS',
  },
  'definition-binding': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A binding loosens a required one, or names something that is no value set.',
  },
  'definition-value': {
    severity: 'error',
    type: 'invalid',
    meaning: 'A fixed, pattern or default value is of the wrong type, or contradicts the base.',
    hl7: 'SD_VALUE_TYPE_IILEGAL',
  },
  'definition-slicing': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A slicing or a slice is not allowed where it stands.',
    hl7: 'SD_PATH_NO_SLICING',
  },
  'definition-discriminator': {
    severity: 'error',
    type: 'invalid',
    meaning: "A discriminator's path leads nowhere.",
    hl7: 'SD_PATH_NOT_VALID',
  },
  'definition-discriminator/untyped': { severity: 'warning' },
  'definition-base': {
    severity: 'error',
    type: 'invalid',
    meaning: "A StructureDefinition's kind, type or derivation does not fit its base.",
    hl7: 'SD_CONSTRAINED_TYPE_NO_MATCH',
  },
  'definition-compliance': {
    severity: 'error',
    type: 'business-rule',
    meaning: 'A profile allows what a profile that it claims to comply with forbids.',
  },
  'definition-compliance/advice': { severity: 'warning' },
  'definition-invariant': {
    severity: 'error',
    type: 'invalid',
    meaning: 'An invariant cannot be evaluated, or its key or source is wrong.',
    hl7: 'ED_INVARIANT_EXPRESSION_ERROR',
  },
  'definition-invariant/differential': { severity: 'warning' },
  'definition-extension': {
    severity: 'error',
    type: 'invalid',
    meaning: "An extension's definition has a wrong URL or context.",
    hl7: 'SD_EXTENSION_URL_MISSING',
  },
  'definition-obligation': {
    severity: 'error',
    type: 'invalid',
    meaning: 'An obligation profile changes more than it may, or is wrongly inherited.',
    hl7: 'SD_OBGLIGATION_PROFILE_ILLEGAL',
  },
  'snapshot-despite-error': {
    severity: 'warning',
    type: 'invalid',
    meaning: 'A profile that is given a snapshot has an error which does not bear on that snapshot.',
  },
  'not-checked-definition': {
    severity: 'warning',
    type: 'not-found',
    meaning: 'Part of a StructureDefinition could not be checked against what it refers to.',
  },
  'not-checked-definition/complies': { severity: 'information' },
  'not-checked-definition/legacy': { severity: 'information' },

  // Errata
  erratum: {
    severity: 'warning',
    type: 'business-rule',
    meaning: 'A rule that the guide published and the rule that it intends disagree about this resource.',
  },
};
