/**
 * Every message. A key is a rule id, `rule/variant` for another wording of that rule, or `phrase/name` for a piece of
 * text that other messages take as a parameter. Each `{name}` becomes a parameter's type.
 */
export const en = {
  // Input
  'input-empty': 'The input is empty. Expected a FHIR resource in JSON or XML.',
  'input-format': 'Expected a JSON object or an XML element, but the text starts with "{found}".',
  'input-format/array':
    'Expected one resource, but found an array. Put the resources in a Bundle, or one on each line of an NDJSON file.',
  'input-format/ndjson':
    'A second JSON object starts here, as in NDJSON. Validate each line on its own, or put the resources in a Bundle.',
  'input-format/value': 'Expected a resource as an object, text or bytes, but found {type}.',
  'input-format/quoted': 'The resource is inside a JSON string, so it was serialised twice. Serialise it once.',
  'input-format/turtle': 'This is RDF Turtle, which is not supported. Give the resource as JSON or XML.',
  'input-format/hl7v2': 'This is an HL7 version 2 message. Expected a FHIR resource in JSON or XML.',
  'input-format/other-xml':
    'This XML is not FHIR: its root is <{name}>. Expected a resource in the namespace "{expected}".',
  'input-format/binary': 'Expected JSON or XML text, but found binary data. If it is an archive, unpack it first.',
  'input-encoding':
    'The bytes here are not valid {expected}. The file is probably in a legacy code page, such as windows-1251 or windows-1252: save it as UTF-8.',
  'input-encoding/xml':
    'The bytes here are not valid {expected}. Save the file as UTF-8, or name its real encoding in the XML declaration.',
  'input-encoding/not-utf8':
    'The XML is in, or declares, the encoding "{encoding}". FHIR requires UTF-8: save the file so, and correct its declaration.',
  'input-encoding/unknown': 'The encoding "{encoding}" is not supported. Save the file as UTF-8.',
  'limit-size': 'The input has {count} bytes, and the limit is {limit}. Split it, or raise the limit inputBytes.',
  'limit-depth': 'The input nests more than {limit} levels deep. Flatten it, or raise the limit depth.',
  'limit-depth/cycle':
    'This object contains itself, which JSON cannot express. Point to the other resource with a Reference.',
  'limit-depth/narrative': 'The narrative nests more than {limit} elements deep. Flatten it.',

  // Streams, and choosing a release
  'limit-line': 'The line has more than {limit} bytes. Put one resource on each line, or raise the limit lineBytes.',
  'limit-size/stream': 'The input has more than {limit} bytes. Split it, or raise the limit inputBytes.',
  'fhir-version/guessed':
    'This was checked as FHIR {version}, but has the structure of FHIR {other}, and names no profile that tells which it is. If it is {other}, run again with {expected}.',
  'fhir-version/other':
    'This was checked as FHIR {version}, but has the structure of FHIR {other}. If that is what it is, validate it with that version ({expected}).',
  'phrase/no-issues': 'All OK',

  // JSON
  'json-syntax':
    'Expected a JSON value, but found "{found}". Put text in double quotes, and write true and false in lower case.',
  'json-syntax/comment': 'JSON does not allow comments. Remove this one.',
  'json-syntax/trailing-comma': 'JSON does not allow a trailing comma after the last item. Remove it.',
  'json-syntax/quotes': 'JSON needs straight double quotes ("), but found {found}. Replace the quotes.',
  'json-syntax/number':
    '"{found}" is not a JSON number. Write digits on both sides of a point, with no plus sign or leading zero (123.0, 0.5); put anything else in double quotes.',
  'json-syntax/truncated':
    'The JSON ends before it is complete. The text was cut short, or a closing quote, bracket or brace is missing.',
  'json-syntax/key': 'Expected a property name in double quotes, but found "{found}".',
  'json-syntax/colon': 'Expected a colon after the property name, but found "{found}".',
  'json-syntax/separator':
    'Expected a comma or {expected}, but found {found}. Add the comma, or write a quote inside a string as \\".',
  'json-syntax/escape': '"{found}" is not a JSON escape. Write a backslash as \\\\.',
  'json-syntax/control':
    'A JSON string cannot hold the control character {found}. Close the string, or write a line break as \\n and a tab as \\t.',
  'json-syntax/invisible':
    'JSON does not allow the invisible character {found} here. Remove it, or replace it with an ordinary space.',
  'json-syntax/after-end':
    'The resource has ended, but "{found}" follows it. Remove that, or look for a closing brace too many above.',
  'duplicate-key':
    'The property "{name}" appears more than once in this object, and parsers differ on which they keep. Keep one.',

  // XML
  'xml-syntax': 'The XML is not well formed: {detail}.',
  'xml-syntax/ampersand': 'A bare "&" is not allowed in XML. Write &amp;.',
  'xml-syntax/less-than': 'An attribute cannot hold "<". Write &lt;, or add the missing closing quote.',
  'xml-syntax/entity':
    'XML does not define the entity {found}. Write the character itself, or its number, such as &#160; for a no-break space.',
  'xml-syntax/end-tag':
    'Expected </{name}>, but found {found}. Close each element; one with no content can end in "/>".',
  'xml-syntax/truncated': 'The XML ends inside <{name}>. The text was cut short, or an end tag is missing.',
  'xml-syntax/declaration': 'The XML declaration must come first. Remove all that is before it, blank lines too.',
  'xml-syntax/character': 'XML cannot hold the character {found}. Remove it.',
  'xml-doctype': 'FHIR does not allow a DOCTYPE. Remove it, and write out any entities that it defines.',
  'xml-namespace': '<{name}> is in the namespace "{found}". Expected exactly "{expected}".',
  'xml-namespace/missing': '<{name}> is not in the FHIR namespace. Add xmlns="{expected}".',
  'xml-order': '<{element}> is out of order. Move it before <{other}>.',
  'xml-attribute': '<{element}> cannot have the attribute "{name}". Remove it.',
  'xml-attribute/element': 'In <{element}>, "{name}" is a child element, not an attribute. Write it as <{name}>.',
  'xml-attribute/schema-location': 'A resource that is exchanged must not name a schema. Remove xsi:schemaLocation.',
  'xml-element':
    "<{name}> belongs to FHIR's JSON form and is not an XML element. Remove it; an id or extension goes inside the element that it is about.",
  'xml-element/attribute':
    'Here "{element}" is an attribute, not a child element. Write {element}="…" in the start tag.',
  'xml-element/second-resource':
    'This element holds exactly one resource, but <{name}> follows it. Give each resource an element of its own.',
  'xml-text': 'Expected only elements here, but found the text "{found}". Remove it.',
  'xml-text/value': 'FHIR keeps a value in an attribute, not between the tags. Write value="{found}".',
  'xml-text/cdata': 'FHIR does not allow a CDATA section here. Put the text, escaped, in a value attribute.',
  'xml-instruction': 'A resource cannot have processing instructions. Remove <?{name} …?>.',

  // Conversion
  'not-convertible':
    '"{name}" is not an element here in FHIR {version}, so it has no place in the output. Correct or remove it.',
  'not-convertible/resource':
    'Expected a resource type of FHIR {version}, but found "{name}". Correct it, or choose the right FHIR version.',
  'not-convertible/type': 'This value cannot be written as the JSON type that its element has: {expected}. Correct it.',
  'not-convertible/list': '"{element}" can repeat, so it must be an array. Put its value in brackets.',
  'not-convertible/single': '"{element}" has room for one value, not a list. Give it just one.',
  'not-convertible/null': '"{element}" is empty or has a null, which FHIR cannot express. Remove that.',
  'not-convertible/character': 'The value has the character {found}, which XML cannot hold. Remove it.',
  'not-convertible/narrative': 'The narrative cannot become part of an XML document. {reason}',
  'narrative-not-generated':
    'The narrative was kept, because it has the status "additional" or has extensions. Remove it to have one generated.',
  'narrative-not-generated/no-place': 'This {type} cannot have a narrative, and holds no resource that can.',

  // Structure
  'resource-type': 'A resource needs a "resourceType", such as "Patient".',
  'resource-type/unknown': '{value} is not a resource type in FHIR {version}.{hint}',
  'fhir-version':
    'This resource could be any of FHIR {version}. Choose one realm with --realm ({allowed}), or name its profile in meta.profile.',
  'unknown-property': '{type} has no element "{name}" in FHIR {version}.{hint}',
  required: '{element} is required, but missing.',
  'required/several': '{element} must occur at least {min} times; found {count}.',
  'too-many': '{element} allows at most {max}; found {count}.',
  prohibited: '{element} is not allowed by the profile. Remove it.',
  'choice-repeated': '{element} takes one value of one type; found {other}. Keep one.',
  'array-expected': '"{element}" can repeat, so it must be an array, even with one value: [ … ].',
  'single-expected': '{element} takes a single value, not a list; found a list of {count}.',
  'object-expected': 'A {type} must be an object with child elements; found {value}.',
  'object-expected/extras': '"_{element}" must be an object with an id or extensions; found {value}.',
  'primitive-expected': '"{element}" must be a plain {type} value, not an object.',
  'primitive-expected/extras':
    '"{element}" must be a plain {type} value. Its id and extensions go under "_{element}", with an underscore.',
  'null-value': 'null is not a value in FHIR. Leave it out.',
  'empty-array': '"{element}" is an empty array. Leave it out when it has no values.',
  'empty-element': 'An element must have a value or children other than its id (ele-1). Fill it in or leave it out.',
  'empty-element/text': 'An empty string is not a value in FHIR. Leave the element out.',
  'empty-element/extras': '"_{element}" is an empty object. Leave it out, or write null in an array.',
  'extras-length': '"_{element}" has more items than "{element}". Pad "{element}" with null so that they line up.',
  'duplicate-id': 'The id {value} is used more than once in this resource. Make each unique.',
  'duplicate-label': 'The security label {value} is already given. Remove this one.',
  'contained-id': 'A contained resource needs an id, so that "#id" can refer to it.',
  'observation-practice': 'As best practice, an Observation also states: {element}.',
  'vital-sign-implied':
    "The errors from {profile} arise because HL7's validator takes this code for that vital sign. The specification names only {expected}.",
  'operation-profile':
    'The parameter has {key} {found}, but the slice {slice} of its profile has {expected}. Make them the same.',
  'operation-profile/type': "An operation's profile must be for Parameters, but {profile} is for {type}.",
  'operation-profile/unlisted':
    '{profile} has the parameter "{slice}", which the operation does not list. Add it there, or remove the slice.',
  'operation-profile/unprofiled':
    '{profile} has no slice for the parameter "{name}". Add one, or remove the parameter.',
  'limit-parts': 'A value in this element has too many parts to be checked. Shorten it.',
  'issue-limit': '{count} more issues are not shown. The limit is {limit}; raise limits.issues to see them.',
  'issue-limit/errors':
    '{count} more issues, with errors among them, are not shown. The limit is {limit}; raise limits.issues to see them.',
  'phrase/nothing': '',
  'phrase/did-you-mean': ' Did you mean "{expected}"?',
  'phrase/remove-or-extend': ' Remove it, or carry the data in an extension.',
  'phrase/choice-names': ' Use one of: {allowed}.',
  'phrase/no-extras':
    ' The underscore is only for primitive values that can have extensions, which "{element}" is not.',

  // Values
  format: '{value} is not a valid {type}. {form}',
  'quoted-value': 'A {type} is written without quotes: {value}, not "{value}".',
  'white-space': '{value} starts or ends with white space. Trim it.',
  'white-space/only': 'The value is only white space. Leave the element out.',
  'control-character': 'The text holds the control character {value}, which XML cannot carry. Remove it.',
  'html-in-text': 'The text holds {value}, which looks like an HTML tag. Remove it.',
  'uuid-format': '{value} is not a valid UUID. After "urn:uuid:", write 8-4-4-4-12 hexadecimal digits in lower case.',
  'oid-format':
    '{value} is not a valid OID. After "urn:oid:", write only numbers joined by dots, the first being 0, 1 or 2.',
  'oid-short': "{value} is too short to name a real system, and HL7's validator may reject it. Use the full OID.",
  'urn-prefix': '{value} must start with "urn:".',
  'url-not-absolute': 'A canonical URL must be absolute, with a scheme such as "https:"; found {value}.',
  'url-not-absolute/reference':
    'A reference to a canonical URL must be absolute, with a scheme such as "https:"; found {value}.',
  'url-not-absolute/scheme':
    'Write the scheme of {value} in small letters: "{expected}". URIs are case-sensitive in FHIR.',
  'example-url': '{value} is an example URL. Use the real one, or set allowExampleUrls for test data.',
  'identifier-system':
    'An identifier\'s system must be an absolute URI, such as "https://…" or "urn:oid:…"; found {value}.',
  'identifier-value': 'In the system {expected} the value must be a full URI, such as "urn:uuid:…"; found {value}.',
  'attachment-size': 'size is {size}, but the data decodes to {count} bytes.',
  'attachment-hash': 'hash must be the SHA-1 of the decoded data, in base64, which is {digest}; found {value}.',
  'attachment-empty': 'The attachment has no content. Give it data or a url, or at least a contentType or language.',
  'phrase/form-boolean': 'Write true or false.',
  'phrase/form-decimal': 'Write a number such as 12 or 12.5, with digits on both sides of the point.',
  'phrase/form-decimal-digits':
    'Write at most 18 digits before the point and 17 after it, and an exponent with no leading zero.',
  'phrase/form-integer': 'Write a whole number from {min} to {max}, with no point or exponent.',
  'phrase/form-text': 'Write it as a string, in quotes.',
  'phrase/form-id': 'Use 1 to 64 letters (A-Z, a-z), digits, "-" and ".".',
  'phrase/form-code': 'A code has no white space at its ends, and only single spaces inside.',
  'phrase/form-uri': 'Remove the white space, or write a space as %20.',
  'phrase/form-prefix': 'It must start with "{expected}".',
  'phrase/form-base64': 'Use A-Z, a-z, 0-9, "+" and "/", padded with "=" to a multiple of four characters.',
  'phrase/form-base64-space': 'Remove its spaces and line breaks.',
  'phrase/form-fraction': 'Write at most 9 digits after the point of the seconds.',
  'phrase/form-date': 'Write YYYY, YYYY-MM or YYYY-MM-DD, with no time.',
  'phrase/form-date-as': 'Write it as YYYY-MM-DD: {date}.',
  'phrase/form-date-either': 'Write it as YYYY-MM-DD: {date} or {otherDate}, whichever you mean.',
  'phrase/form-date-time': 'Write YYYY, YYYY-MM, YYYY-MM-DD, or YYYY-MM-DDThh:mm:ss with a zone (Z or ±hh:mm).',
  'phrase/form-instant': 'Write YYYY-MM-DDThh:mm:ss with a zone (Z or ±hh:mm).',
  'phrase/form-time': 'Write hh:mm:ss, from 00:00:00 to 23:59:59, with no zone.',
  'phrase/form-zone': 'A time needs a time zone: {text}Z for UTC, or an offset, as in {text}-05:00.',
  'phrase/form-calendar': 'The calendar has no such month or day.',

  // Slicing
  'slice-required': 'The slice {slice} needs at least {min}; found {count}.{hint}',
  'slice-too-many': 'The slice {slice} allows at most {max}; found {count}.',
  'slice-overlap/reslices':
    'Only the discriminators of {element} tell {slice} from {other}. In the profile, move them to the element that is first sliced.',
  'slice-closed': 'This item matches no slice of {element} ({allowed}), and no others are allowed.{hint}',
  'slice-overlap': 'This item matches both the slice {slice} and the slice {other}; it may belong to only one.',
  'slice-order': 'Items of the slice {slice} must come before those of {other}.',
  'slice-order/open-at-end': 'Items of the slice {slice} must come before any item that matches no slice.',
  'not-checked-slice':
    'Could not tell whether this item of {element} belongs to {slice}, so those rules were not checked. That depends on a target outside this input, or on a discriminator that cannot be evaluated.',
  'not-checked-slice/missing':
    'Could not tell whether this item of {element} belongs to {slice}, so those rules were not checked. Load {expected}.',
  'not-checked-slice/unstated':
    'The profile gives nothing to tell {slice} from other items of {element}, so those rules were not checked. The fault is in the profile, not in this resource.',
  'phrase/nearest-slice': ' The nearest is {slice}; {reason}',
  'phrase/nearest-item': ' The nearest item is {element}; {reason}',
  'phrase/slice-condition': ' Add an item where {expected}.',
  'phrase/slice-value': '{expression} must be {expected}, but is {value}.',
  'phrase/slice-code': '{expression} must be in the value set {expected}, but is {value}.',
  'phrase/slice-absent': '{expression} must match {expected}, but is missing.',
  'phrase/slice-needs': '{expression} must be present.',
  'phrase/slice-forbids': '{expression} must be absent.',
  'phrase/slice-type': '{expression} must be of type {expected}, but is {type}.',
  'phrase/slice-no-target':
    "{expression} must be of type {expected}, but there is no reference to follow. HL7's validator does not go by Reference.type.",
  'phrase/slice-code-absent':
    "{expression} must be in the value set {expected}, but is missing. HL7's validator tells slices apart by any required binding, even on an optional element.",
  'phrase/slice-type-absent': '{expression} must be of type {expected}, but there is none.',

  // Extensions
  'extension-content':
    'An extension needs either a value or nested extensions (ext-1). Add one, or remove the extension.',
  'extension-content/both': 'An extension has either a value or nested extensions, not both (ext-1).',
  'extension-url': 'An extension\'s url must be absolute, except inside another extension; found "{url}".',
  'extension-url/version': 'An extension\'s url takes no version. Remove "|" and what follows it from "{url}".',
  'extension-part': 'The extension {profile} has no part "{url}". Its parts are: {allowed}.',
  'extension-part/nested': 'In the extension {profile}, this part has no part "{url}". Its parts are: {allowed}.',
  'extension-element': 'This extension stands for the element "{name}", which FHIR {version} does not have.{hint}',
  'extension-element/release':
    'This extension stands for an element of FHIR {version}, but there is no such version. There are: {allowed}.',
  'extension-repeated':
    'The extension {profile} is defined to appear at most {max} time(s) on an element. Remove this one.',
  'extension-modifier': '{profile} is a modifier extension. Move it to modifierExtension.',
  'extension-modifier/other-release': '{profile} stands for a modifier element. Move it to modifierExtension.',
  'extension-modifier/plain': '{profile} is not a modifier extension. Move it to extension.',
  'extension-context': 'The extension {profile} is not allowed here. It belongs on: {allowed}.',
  'extension-context/resource-id':
    'A resource’s id cannot have extensions. Move {profile} to another element, or remove it.',
  'extension-context/invariant': 'The extension {profile} is allowed only where this holds: {expression}',
  'extension-unknown':
    'The extension {url} is unknown, which strictExtensions forbids. Correct its url, or load its definition.',
  'extension-unknown/modifier':
    'The modifier extension {url} is unknown, and it may change what the data means. Correct its url, or load its definition.',
  'not-checked-extension': 'The extension {url} is unknown, so its content was not checked.',
  'not-checked-context': 'Could not tell whether the extension {profile} is allowed here: {allowed}',

  // References
  'reference-form': 'The reference {value} holds white space, which a URL cannot.',
  'reference-form/query': 'A conditional reference has the form Type?name=value&name=value; found {value}.',
  'reference-form/relative':
    'A relative reference in a Bundle has the form Type/id; found {value}. To name an entry, use its fullUrl.',
  'reference-empty': 'This Reference points to nothing. Give it a reference, an identifier or a display.',
  'reference-unresolved': '{value} names no contained resource. Add one with that id, or correct the reference.',
  'reference-type': '{element} must point to {allowed}; found {type}.',
  'reference-type/implied': '{element} must point to {allowed}, but its URL suggests {type}.',
  'reference-type/stated': "The reference's type is {value}, but it points to a {type}.",
  'reference-type/entry': 'The id in {value} is that of {element}, which is a {type}.',
  'reference-profile': 'The target must meet {allowed}, but fails {cause}',
  'reference-aggregation': 'The target of {element} must be {allowed}; this one is {other}.',
  'not-checked-bundled':
    'The target of {element} must be in the same Bundle, and this resource is in none. Validate the whole Bundle.',
  'not-checked-surroundings': 'The rule {key} needs the resource that holds this value. Validate the whole resource.',
  'reference-version': '{element} must name a version. End the reference with /_history/ and the version.',
  'reference-version/forbidden': '{element} must not name a version. Remove /_history/ and what follows it.',

  // Bundles
  'full-url': "Each entry of a {type} Bundle needs a fullUrl: the resource's URL, or a urn:uuid.",
  'full-url/patch':
    'The fullUrl {value} names what is patched, but the entry holds the patch. Leave the fullUrl out, or use a urn:uuid.',
  'full-url/relative': 'A fullUrl must be absolute, such as "https://…" or "urn:uuid:…"; found {value}.',
  'full-url/no-id': "The fullUrl {value} is a server's URL for the resource, so the resource needs that id.",
  'full-url/mismatch': "The fullUrl {value} must end with the resource's type and id: {ending}.",
  'bundle-first-entry': 'The first entry of a {type} Bundle must be a {expected}.',
  'document-date': 'A document needs a date. Set meta.lastUpdated to when it was assembled.',
  'bundle-reference':
    "{value} matches no entry's fullUrl, and a {type} must include this target. Add it to the Bundle.",
  'bundle-reference/near': '{value} does not resolve in the Bundle. {element} has that id, but {hint}',
  'bundle-reference/near-lenient':
    '{value} points outside the Bundle. If you mean {element}, which has that id: {hint}',
  'phrase/entry-url': 'references go by fullUrl, and its fullUrl is {url}. Refer to that.',
  'phrase/entry-without-url': 'references go by fullUrl, and it has none. Give it one, and refer to that.',
  'phrase/entry-version':
    'version {asked} is asked for, and its meta.versionId is {found}. Correct one, or leave out /_history.',
  'phrase/entry-without-version':
    'version {asked} is asked for, and it has no meta.versionId. Add that, or leave out /_history.',
  'bundle-reference/urn': "{value} matches no entry's fullUrl, and a URN cannot be looked up anywhere else.",
  'bundle-reference-base':
    "The relative reference {value} is read against its entry's fullUrl, which is missing. Give the entry a fullUrl.",
  'bundle-reference-ambiguous': '{value} matches {count} entries. Keep one, or name a version with /_history/.',
  'bundle-unreachable': 'No chain of references links this entry to the Composition. Refer to it, or remove it.',
  'bundle-unreachable/message':
    'No chain of references links this entry to the MessageHeader. Refer to it, or remove it.',
  'bundle-unreachable/backward': 'This entry refers to the document, but nothing in the document refers to it.',
  'bundle-link': 'The link "{other}" is for pages of a search or history, not for a {type} Bundle. Remove it.',
  'bundle-response': 'A response\'s status should start with the HTTP code, as in "201 Created"; found {value}.',
  'bundle-response/outcome': "A response's outcome should be an OperationOutcome; found {type}.",
  'bundle-link/repeated': 'A Bundle may have only one "{other}" link.',
  'bundle-link/stylesheet': "The stylesheet {value} is not among the Bundle's entries.",
  'search-entry': 'Each entry of a search result needs a resource.',
  'search-entry/no-id': 'A resource in a search result needs an id.',
  'search-entry/type': 'With the search mode "{other}" the resource must be {allowed}; found {type}.',
  'search-entry/no-self': 'A search result should have a "self" link that shows which search was run.',

  // Profiles
  'profile-type': 'The profile {profile} is for {expected}, but this is a {type}.',
  'profile-choice': 'The value must meet one of {allowed}. Against the nearest: {cause}',
  'type-not-allowed': '{element} must be of type {allowed}; found {type}.',
  'fixed-value': 'The value must be exactly {expected}; found {value}.',
  'fixed-value/extensions': 'The value is fixed to {expected}, with no extensions. Remove them.',
  'pattern-value': 'The value must include {expected}; found {value}.',
  'pattern-value/primitive': 'The value must be {expected}; found {value}.',
  'min-value': 'The value must be at least {limit}; found {value}.',
  'max-value': 'The value must be at most {limit}; found {value}.',
  'max-length': 'The value may have at most {max} characters; found {count}.',
  'min-length': 'The value must have at least {min} characters; found {count}.',
  regex: 'The value must match {expression}; found {value}.',
  'decimal-places': 'The value may have at most {max} decimal places; found {count}.',
  'max-size': 'The content may have at most {max} bytes; found {count}.',
  'value-required': '{element} must have a value; an extension cannot stand in for it.',
  'value-required/alternatives': '{element} must have a value, or one of these extensions: {allowed}.',
  'not-must-support': '{element} is not must-support in the profile, so a receiver may ignore it.',
  guide: '{text}',
  'not-checked-profile':
    'The profile {url} is not loaded, so it was not checked. Install its realm, or load its definitions.',
  'not-checked-profile/version': 'The profile {url} was not checked: the loaded versions are {allowed}.',
  'not-checked-profile/base':
    'The profile {profile} was not checked: it has no snapshot, and derives from {other}, which is not loaded. Load the package that defines that.',
  'not-checked-profile/broken':
    'The profile {profile} is broken, so it was not checked: {human}. Load a corrected copy.',
  'not-checked-profile/named':
    '{element} names the profile {profile}, which is not loaded, so it was not checked. Load its definition.',
  'not-checked-depth': 'Not checked against {profile}: it is more than {limit} references deep in a chain of profiles.',
  'not-checked-range':
    'The value was not checked against the bound {limit}: it has no number, or its unit cannot be converted.',
  'not-checked-regex':
    'The value was not checked against the regular expression {expression}, which is broken, unsupported or too slow on it.',
  'not-checked-size': 'The limit of {max} bytes was not checked: the attachment gives a url, but no data or size.',
  'phrase/cause': 'at {element}: {error}',
  'phrase/beyond-specification': "Here HL7's validator is stricter than the specification, and we follow it.",

  // Invariants
  invariant: 'The rule {key} is not met: {human}',
  'invariant/precision':
    "The rule {key} is not met: {human} (The dates differ in precision and overlap in UTC. HL7's validator rejects that, which is stricter than the specification's text. Give both a time, or neither.)",
  'invariant/absent-value':
    "The rule {key} is not met: {human} (An element that it compares has no value. HL7's validator rejects that, which is stricter than the specification's text. Give the value, or leave the element out.)",
  'invariant/stricter':
    "The rule {key} is not met: {human} (HL7's validator runs the published expression, which here is stricter than the specification's text: {expression})",
  'invariant/warning': 'The rule {key} is not met: {human}',
  'invariant/best-practice': 'The best practice {key} is not followed: {human}',
  'invariant/contained-unused':
    'Nothing in the container leads to the contained resource "{id}" ({key}). Refer to it as "#{id}", or remove it.',
  'invariant/contained-without-id':
    'Nothing can refer to this contained resource, because it has no id ({key}). Give it one and refer to that, or remove it.',
  'invariant/unknown-escape':
    'The profile’s rule {key} has the unknown escape {other} in a string, so HL7’s validator rejects every value here. The profile must double the backslash in: {expression}',
  'not-checked-invariant': 'The rule {key} was not checked, because its expression could not be evaluated: {detail}',
  'not-checked-invariant/syntax':
    'The rule {key} was not checked, because its expression is not valid FHIRPath ({detail}). Correct it in the profile: {expression}',
  'not-checked-invariant/xpath':
    'The rule {key} was not checked, here or elsewhere in this input, because it is stated only in XPath. Check it yourself: {human}',
  'not-checked-invariant/value-set':
    'The rule {key} was not checked, because it looks a code up in content that is not loaded. Load {detail} in full to have it checked.',
  'not-checked-invariant/profile':
    'The rule {key} was not checked, because the profile {detail} is not loaded. Load it to have it checked.',
  'not-checked-invariant/reference':
    'The rule {key} was not checked, because it needs the target of "{detail}", which is not in this input. Validate both in one Bundle to have it checked.',

  // Codes
  'binding-required': 'Expected a code from the value set {valueSet}, but found {found}. {advice}',
  'binding-required/uncoded-unit':
    'Expected a unit from the value set {valueSet}, but found {found}. Add "system" and "code". {advice}',
  'binding-required/other-release':
    'A code from the value set {valueSet} is required, and only the extension for another FHIR release is given. Add the nearest code, if there is one.',
  'binding-maximum': 'Only codes from the value set {valueSet} are allowed here, but found {found}. {advice}',
  'binding-extensible':
    'Expected a code from the value set {valueSet} unless none of them fits, but found {found}. {advice}',
  'binding-preferred': 'A code from the value set {valueSet} is preferred, but found {found}. {advice}',
  'binding-to-code-system':
    'The binding names {valueSet}, which is a code system. Correct the profile to name a value set.',
  'not-checked-binding': 'The code was not checked against the required value set {valueSet}: {reason}',
  'not-checked-binding/advisory': 'The code was not checked against the value set {valueSet}: {reason}',
  'unknown-code': 'The code system {system} has no code "{code}". {advice}',
  'inactive-code': 'The code "{code}" of {system} is no longer active. Use a current code in new data.',
  'abstract-code': 'The code "{code}" of {system} is abstract: it only groups other codes. Use one of those.',
  'wrong-display':
    '"{display}" is not a name of the code "{code}" in {system}. Write "{suggestion}", or check the code.',
  'code-without-system': 'The code "{code}" has no system, so it has no defined meaning. Add "system".',
  'system-not-absolute': 'The system "{system}" is not an absolute URI. {advice}',
  'system-not-code-system': '{system} is not a code system. {advice}',
  'system-not-code-system/page': '{system} is not a code system, so its codes were not checked. {advice}',
  'system-misspelt': 'The code system {system} is unknown, so its codes were not checked. {advice}',
  'system-misspelt/rejected': '{system} is not the URL of a code system, but close to one. {advice}',
  'system-unknown':
    '{system} is none of HL7’s code systems that are loaded, so its codes were not checked. HL7’s validator rejects it, unless a newer package defines it. {advice}',
  'not-checked-code': 'The code "{code}" was not checked: {system} is not loaded, or not in full.',
  'not-checked-code/any-system':
    'The system {system} and the display were not checked: the codes of {valueSet} are known, but not the URL of their system.',
  'not-checked-code/many': '{system} is not loaded, or not in full. Codes not checked: {count}.',
  'not-checked-display': 'The display "{display}" was not checked: not all names of the codes of {system} are loaded.',
  'not-checked-display/supplement':
    'The display "{display}" was not checked: it may come from the supplement {missing}, which is not loaded.',
  'unit-not-allowed': 'The profile allows the units {allowed}, but found {found}. Convert the quantity.',
  'media-type-not-allowed': 'The profile allows the content types {allowed}, but found "{found}". Send one of those.',
  'phrase/write-unit': 'Write a UCUM unit, such as mg/dL. The name of a thing that is counted goes in curly braces.',
  'phrase/no-code': 'no code',
  'phrase/did-you-mean-code': 'Did you mean {suggestion}?',
  'phrase/choose-code': 'Choose one of its codes.',
  'phrase/allowed-codes': 'Use one of: {allowed}.',
  'phrase/allowed-codes-of': 'Use one of these codes of {expected}: {allowed}.',
  'phrase/set-absent': 'the value set is not loaded. Load the package that defines it.',
  'phrase/members-unknown': 'it draws on content that is not loaded. Load {missing} in full.',
  'phrase/other-version':
    'The value set takes its codes from version {expected} of {system}, and the Coding names version {version}. Correct "version" or leave it out.',
  'phrase/listed-but-unknown':
    'The value set lists the code, but {system} does not define it. Choose another code, or correct the code system.',
  'phrase/check-system': 'Check the URL, or load that package.',
  'phrase/usage-unknown': 'the resource does not show whether the binding applies to this use.',
  'phrase/use-system-url': 'Write the code system’s full URL, or an OID as urn:oid:….',
  'phrase/is-supplement': 'It is a supplement: name the system that it adds to, {suggestion}.',
  'phrase/is-value-set': 'It is a value set: name the system that defines the code.',
  'phrase/is-value-set-of': 'It is a value set: name the system that defines the code ({suggestion}).',
  'phrase/is-page': 'It is a web page: use the canonical URL that the page gives.',

  // Terminology resources
  'code-system-content':
    'The code system has concepts, but its content is "not-present". Change "content" or remove the concepts.',
  'code-system-content/empty': 'The code system is "complete" but has no concepts. Add them or change "content".',
  'code-system-count': 'The count is {stated}, but the number of concepts is {count}. Correct the count.',
  'code-system-count/part':
    'The count is {stated}, but this part alone lists {count}. Give the size of the whole code system.',
  'code-system-supplement': 'A supplement needs both "supplements" and the content "supplement". Give both or neither.',
  'code-system-supplement/case':
    'A supplement takes its case sensitivity from its code system. Remove "caseSensitive".',
  'code-system-value-set':
    '{valueSet} must include this whole code system and nothing else. Name another value set or remove "valueSet".',
  'code-system-property': 'The property "{name}" is already declared. Remove one declaration.',
  'code-system-property/relative': 'The property’s URI "{uri}" must be absolute.',
  'code-system-property/not-standard': '{uri} is not one of the standard properties. Use a URI of your own.',
  'code-system-property/other-code':
    'The code "{name}" belongs to another standard property than {uri}. Change the code or the URI.',
  'code-system-property/type': 'The standard property {uri} has the type {expected}, not {found}.',
  'concept-property':
    'The property "{name}" is declared as {declared}, but this value is of type {type}. Change one of them.',
  'concept-property/undeclared': 'The property "{name}" is not declared. Add it to CodeSystem.property.',
  'concept-property/link': 'The property "{name}" must name a concept of this code system, and "{code}" is none.',
  'value-set-system': 'The system "{system}" has a version in it. Move the version to "version".',
  'value-set-system/oid': '{system} is the OID of {suggestion}. Write that URL, as instances do.',
  'value-set-parameter':
    'The value set declares no parameter "{name}". Declare it with the extension valueset-parameter, or correct the name.',
  'value-set-parameter/value': 'A filter has either a value or the extension cqf-expression. Give it exactly one.',
  'value-set-parameter/language': "A filter's expression must be in text/fhirpath, not {found}. Rewrite it.",
  'value-set-parameter/syntax': "The filter's expression is not FHIRPath ({reason}). Correct it.",
  'value-set-parameter/unused': 'No filter uses the parameter "{name}". Use it, or remove it.',
  'value-set-parameter/name': 'The parameter "{name}" could be mistaken for one of $expand. Start its name with "p-".',
  'value-set-parameter/unbound':
    '{valueSet} requires the parameter "{name}". Give it a value with the extension binding-parameter.',
  'value-set-parameter/surplus': '{valueSet} takes no parameter "{name}". Remove it, or correct the name.',
  'value-set-filter': 'The filter on "{property}" needs a value of type {type}, such as {expected}, but has "{value}".',
  'value-set-filter/operator': 'The filter "{property}" does not take the operator "{op}". Use one of: {operators}.',
  'value-set-filter/property': '{system} declares no property or filter "{property}". Check its name.',
  'value-set-filter/regex': '"{value}" is not a well-formed regular expression.',
  'value-set-filter/concept-regex': 'A regular expression cannot match "concept". Filter on "code".',
  'not-checked-import': 'The imported value set {url} is not loaded, so it was not checked.',

  // Narratives
  'narrative-syntax': 'The narrative cannot be read at its line {line}, column {column}. {reason}',
  'phrase/narrative-no-markup':
    'Expected XHTML, but found plain text. Put it inside <div xmlns="http://www.w3.org/1999/xhtml">…</div>.',
  'narrative-root': 'A narrative must be one <div>, but this is a <{name}>. Put it inside a <div>.',
  'narrative-namespace': 'The narrative’s <{name}> is not in the XHTML namespace. Give it xmlns="{expected}".',
  'narrative-element':
    'A narrative cannot use <{name}>. Keep to basic text, list, table, link and image elements, named in lower case.',
  'narrative-attribute':
    'In a narrative, <{element}> cannot have the attribute "{name}". Remove it; for appearance, use style.',
  'narrative-attribute/list':
    'In a narrative, <{element}> cannot have the attribute "{name}". Use style, or write the numbers as text.',
  'narrative-nesting': '<{element}> cannot be inside <{other}>. Close the <{other}> first.',
  'narrative-nesting/child': '<{element}> can hold only {allowed}, but it holds {found}. Move that into one of them.',
  'narrative-nesting/parent': '<{element}> is in <{name}>. Put it directly in one of: {allowed}.',
  'narrative-nesting/void': '<{element}> cannot have content. End its tag with "/>".',
  'narrative-empty': 'The narrative has no text and no image. Write some, or leave the narrative out.',
  'narrative-url': 'The URL "{url}" has the character "{found}". Percent-encode it, as %20 for a space.',
  'narrative-url/empty': 'A link or image in the narrative has an empty URL. Give it one, or remove it.',
  'narrative-url/data':
    '"{url}" is not a valid data URL. Expected a media type, one comma and the data, as in data:image/png;base64,iVBO…',
  'narrative-link-scheme':
    'A viewer cannot follow the link "{url}". Link to a web address or to "#id", or remove the link.',
  'narrative-link-scheme/script': 'The link "{url}" runs a script, which a narrative must not do. Remove it.',
  'narrative-link-scheme/unusual': 'Many viewers cannot follow the link "{url}". Prefer http, https, mailto or tel.',
  'narrative-link-target':
    'The narrative links to "#{id}", but nothing has that id or anchor name. Add the target, or correct the link.',
  'narrative-link-target/several': 'The narrative links to "#{id}", which has {count} targets. Give each its own id.',
  'narrative-link-target/image':
    'The narrative shows the image "#{id}", but nothing has that id. Contain a Binary with that id, or correct the source.',
  'narrative-link-target/images': 'The image source "#{id}" has {count} targets. Give each its own id.',
  'narrative-duplicate-id':
    'The id or anchor name "{id}" is used more than once in the narrative. Give each element its own.',
  'narrative-language':
    'The resource’s language is "{language}". Give the narrative’s <div> both lang="{language}" and xml:lang="{language}".',
  'narrative-language/differs':
    'The resource’s language is "{language}", but its narrative is marked "{found}". Make them agree.',
  'narrative-language/mixed':
    'The narrative has language sections ({found}) and also content outside them. Move that content into a section.',
  'narrative-language-control':
    'The profile requires a narrative section in "{language}", but there are only: {found}. Add <div xml:lang="{language}">.',
  'narrative-language-control/forbidden':
    'The profile forbids language sections in the narrative, but there are: {found}. Write it in one language.',
  'narrative-language-control/required':
    'The profile requires language sections in the narrative. Put the content in an inner <div> with xml:lang.',
  'narrative-language-control/no-sections':
    'The profile asks for a narrative section in "{language}", and there are no sections. Add <div xml:lang="{language}">.',
  'narrative-language-control/no-language':
    'The profile asks for a narrative section in the resource’s language, but the resource has none. Set its language.',
  'narrative-source-control':
    'The profile requires each part of the narrative to name its source. Put "{found}" in an element with one of the classes {allowed}.',
  'narrative-source-control/other-class':
    'The class of "{found}" does not name its source. Add one of the classes {allowed}.',
  'narrative-text-link':
    'The textLink names the id "{id}", which is not in the narrative. Add it there, or correct htmlid.',
  'narrative-text-link/data':
    'The textLink’s data "{url}" must match one element or resource, but it matches {count}. Correct it.',

  // Questionnaires
  'questionnaire-missing': 'The questionnaire {url} is required but not loaded. Load it or contain it.',
  'questionnaire-missing/unnamed': 'The response must name its questionnaire. Add "questionnaire".',
  'not-checked-questionnaire':
    'The questionnaire {url} is not loaded, so the items were not checked against it. Load it or contain it.',
  'not-checked-questionnaire/unnamed':
    'The response names no questionnaire, so its items were not checked against one.',
  'not-checked-question': 'The rule {url} of the question "{linkId}" could not be evaluated here.',
  'not-checked-question/enabled':
    'Whether "{linkId}" is enabled could not be worked out, so it may be answered or not.',
  'questionnaire-period':
    'The response is dated {found}, but the questionnaire is in effect from {start} to {end}. Check the date and the version.',
  'item-unknown': 'The questionnaire has no item "{linkId}". Correct the linkId or remove the item.',
  'item-misplaced': 'The item "{linkId}" belongs under "{parent}". Move it there.',
  'item-misplaced/top': 'The item "{linkId}" belongs at the top level. Move it there.',
  'item-misplaced/beside-answer': '"{linkId}" is a question, so its items belong in "answer.item". Move them there.',
  'item-order': 'The item "{linkId}" must come before "{previous}", as in the questionnaire.',
  'item-repeated': 'The item "{linkId}" does not repeat, but occurs {count} times. Keep one.',
  'item-text':
    'The text of "{linkId}" is "{text}", but the questionnaire has "{wording}". Copy it or leave "text" out.',
  'item-disabled': '"{linkId}" is answered, but the other answers do not enable it. Remove it or change them.',
  'item-disabled/unanswered':
    '"{linkId}" is answered, but its != condition is on a question without an answer. HL7\'s validator takes that as not met, which is stricter than the specification. Answer that question, or remove this item.',
  'item-not-question':
    '"{linkId}" is of type {type} and takes no answer. Remove "answer"; a group’s items go in "item".',
  'enable-when-target':
    'The condition is about "{linkId}", which this questionnaire lacks. Correct "enableWhen.question".',
  'enable-when-target/inner':
    'The condition is about "{linkId}", which is this item or inside it. Name a question outside it.',
  'enable-when-target/later': 'The condition is about "{linkId}", which comes later. Move that question up.',
  'derived-item': '"{linkId}" must keep the limit that "{element}" sets in {url}.',
  'derived-item/new': '{url} has no item "{linkId}". Remove it, or declare that this questionnaire extends that one.',
  'derived-item/option': '{found} is not an option of "{linkId}" in {url}. Remove it.',

  // Answers
  'answer-required': 'The item "{linkId}" is required. Answer it.',
  'answer-required/unfinished': 'The item "{linkId}" is required. Answer it before the response is completed.',
  'answer-count': '"{linkId}" takes one answer, but has {count}. Keep one.',
  'answer-count/few': 'The answers to "{linkId}" must number at least {bound}, not {count}.',
  'answer-count/many': 'The answers to "{linkId}" may number at most {bound}, not {count}.',
  'answer-type': 'The answer to "{linkId}" must be of type {expected}, not {type}.',
  'answer-option': '"{found}" is not an option of "{linkId}". Use one of: {options}.',
  'answer-option/value-set': '"{found}" is not in the value set {url}, which has the options of "{linkId}". {advice}',
  'answer-option/uncoded': 'The options of "{linkId}" are the codes of {url}. Give the answer as "valueCoding".',
  'answer-option/as-text':
    'The text "{found}" names one of the options of "{linkId}". Give that option as "valueCoding".',
  'answer-exclusive': '"{found}" excludes every other answer to "{linkId}". Remove it or the others.',
  'answer-range': 'The answer to "{linkId}" must be at least {bound}, not {found}.',
  'answer-range/above': 'The answer to "{linkId}" must be at most {bound}, not {found}.',
  'answer-range/units':
    '{found} cannot be compared with {bound}, the limit of "{linkId}". Both need a "system" and a "code" of convertible units.',
  'answer-decimals': '{found} has too many decimal places for "{linkId}". Round it to {bound}.',
  'answer-length': 'The length of the answer to "{linkId}" must be at most {bound}, not {count}.',
  'answer-length/short': 'The length of the answer to "{linkId}" must be at least {bound}, not {count}.',
  'answer-format': 'The answer to "{linkId}" must match {pattern}, and "{found}" does not.',
  'answer-format/line-break': '"{linkId}" takes a single line. Remove the line breaks.',
  'answer-unit': 'The unit of {found} is not allowed for "{linkId}". Use one of: {options}.',
  'answer-unit/value-set':
    'The unit of {found} is not in the value set {url}, which has the units of "{linkId}". {advice}',
  'answer-unit/text': '"{linkId}" calls this unit "{wording}". Write that in "unit".',
  'answer-attachment': 'The content type "{found}" is not allowed for "{linkId}". Use one of: {options}.',
  'answer-attachment/size': 'An attachment to "{linkId}" may have at most {bound} bytes, not {count}.',
  'answer-reference': '"{linkId}" must refer to one of {options}, not to {found}.',
  'answer-reference/implied': '"{linkId}" must refer to one of {options}, but the URL suggests {found}.',
  'answer-reference/no-type': '"{linkId}" must refer to a resource, and {found} is not a type of resource.',
  'answer-reference/profile': 'The resource that "{linkId}" refers to must meet one of these profiles: {options}.',

  // Measures
  'measure-content': 'The measure has no group, so no report can be compared with it. Add one.',
  'measure-content/population': 'The group has no population. Add one.',
  'measure-content/code': 'There are several of {element}, and a report could not name this one. Give it a code.',
  'measure-criteria': 'The library {url} defines no "{name}". Name one of its definitions.',
  'measure-criteria/no-library':
    'The criteria are CQL, but the measure names no library. Add the one that defines them to Measure.library.',
  'measure-criteria/unqualified': 'The measure has {count} libraries. Put the name of one, and a dot, before "{name}".',
  'measure-criteria/library':
    'Exactly one of the measure\'s libraries must have the name "{name}", and {count} do. Correct the expression or Measure.library.',
  'measure-criteria/elm':
    'The library {url} holds no readable ELM. Add its compiled CQL as content of type application/elm+xml.',
  'measure-report': 'The measure has no {element} with this code or linkId. Use one of: {allowed}.',
  'measure-report/unnamed': 'Nothing says which {element} of the measure this is. Give it the code that it has there.',
  'measure-report/repeated': 'The {element} {expected} of the measure is reported twice. Remove one.',
  'measure-report/missing': "The measure's {element} {expected} is not reported. Add it.",
  'measure-count': 'The count is {found}, but the subjects listed number {count}. Make them agree.',
  'measure-count/subjects': 'Only a report of type subject-list lists its subjects. Remove them, or change the type.',
  'measure-count/missing': 'The population has no count. Add one.',
  'measure-score': 'A measure with {type} scoring requires a measureScore with a value. Add one.',
  'measure-score/prohibited': 'A {type} report has no score. Remove measureScore.',
  'measure-score/range': 'A proportion lies between 0 and 1, and this is {found}. Correct it.',
  'measure-score/unitless': 'A proportion has no unit. Remove {element}.',
  'measure-score/unit': 'The measure requires the unit {expected}. Give the score that system and code.',
  'measure-score/no-unit': 'The ratio has no coded unit. Add one.',
  'not-checked-measure': 'The measure {url} is not loaded, so the report was not compared with it. Load it to check.',
  'not-checked-measure/unnamed': 'The report names no measure, so it was not compared with one.',
  'not-checked-measure/scoring': "The measure has no known scoring, so the report's scores were not checked.",
  'not-checked-measure/subjects': 'The list of subjects is not in this input, so the count was not compared with it.',
  'not-checked-measure/library':
    'The library {url} is not loaded, so the criteria were not looked up in it. Load it to check.',
  'not-checked-measure/criteria':
    "Criteria are not compiled or run. Only the CQL names of stratifiers are looked up in the measure's libraries.",

  // Search parameters
  'search-parameter': 'The type is {found}, but {url} has the type {expected}. Make them the same.',
  'search-parameter/base': 'This derives from {url}, which does not apply to {found}. Use only its bases: {allowed}.',
  'search-parameter/expression':
    'This derives from {url}, whose expression is {expected}. Check that the two find the same.',
  'search-components': 'A composite search parameter requires at least two components. Add them, or change the type.',
  'search-expression': 'The expression {fault}. Correct it, or the base.',
  'not-checked-search-parameter':
    'The search parameter {url} is not loaded, so this was not compared with it. Load it to check.',

  // StructureDefinitions
  'definition-path':
    'The base has no element {id}, so no snapshot can be made. Correct the path; below a choice, narrow it to one type first.',
  'definition-path/choice':
    "{id} names a type that the base does not allow for this choice. Use one of the base's types.",
  'definition-path/root': "The path of {id} must start with the definition's type, {name}.",
  'definition-path/order': 'A differential keeps the order of its base. Move {id} before {previous}.',
  'definition-cardinality': '{id} has min {found}, but its base requires {min}. A profile can only raise it.',
  'definition-cardinality/crossed':
    "With what its base says, {id} has min {min} and max {max}, which no instance can meet. Keep within the base's cardinality.",
  'definition-cardinality/max': '{id} has max {found}, but its base allows {max}. A profile can only lower it.',
  'definition-type': '{id} has the type {found}, which its base does not allow. Use one of: {allowed}.',
  'definition-type/missing':
    'In a snapshot, {id} needs a type or a contentReference. Add one, or generate the snapshot again.',
  'definition-type/target':
    '{id} may point to {url}, which its base does not allow. Use one of these, or a profile of one: {allowed}.',
  'definition-profile': "{url} is for {found}, but the element's type is {code}. Change the profile or the type.",
  'definition-profile/target':
    'A reference points to a resource, and {url} does not define one. Name a resource or a profile of one.',
  'definition-profile/canonical':
    'A canonical points to a resource with a url, and {url} does not define one. Change the target, or use Reference.',
  'definition-profile/modifier': '{url} is a modifier extension. Put it under modifierExtension.',
  'definition-profile/not-modifier': '{url} is not a modifier extension. Put it under extension.',
  'definition-property': '{id} states {name}, which does not apply to {found}. Remove it, or change the type.',
  'definition-property/meaning': 'A profile cannot say what the absence of {id} means. Remove meaningWhenMissing.',
  'definition-property/must-support':
    'The base says that {id} must be supported, and a profile cannot undo that. Remove mustSupport, or set it to true.',
  'definition-binding':
    "The base's binding of {id} is required, and a profile cannot make it {found}. Keep it required.",
  'definition-binding/wider':
    'The value set of {id} holds "{code}", which the base\'s required {valueSet} does not. Bind to a subset of that.',
  'definition-binding/not-value-set':
    'A binding names a value set, and {url} is not one. Name a value set that includes these codes.',
  'definition-value': "The {name} value of {id} is of type {found}. Give it the element's type: {codes}.",
  'definition-value/changed':
    "The base fixes {id} to {expected}, so no instance could have another value. Keep the base's.",
  'definition-slicing': '{id} neither repeats nor is a choice, so it cannot be sliced. Constrain the element itself.',
  'definition-slicing/root': 'The root element cannot be sliced. Remove its slicing.',
  'definition-slicing/changed':
    'The base slices {id} as "{expected}". Keep its discriminators, its order, and rules that are at least as strict.',
  'definition-slicing/required-type':
    '{id} is required, so {slice} can never occur. Remove that slice, or the minimum.',
  'definition-slicing/closed':
    "The base's slicing is closed, so the slice {id} cannot be added. Reslice one of the base's slices.",
  'definition-slicing/missing':
    'Nothing says how to tell the slice {id} from others. Add an element with slicing before the slices.',
  'definition-slicing/redefined':
    'The slice {id} states a slicing other than its element\'s, "{entry}". Put all discriminators on the element, or reslice in a derived profile.',
  'definition-discriminator': 'The discriminator "{path}" {fault}. Give a path from the sliced element.',
  'definition-discriminator/untyped':
    'The discriminator "{path}" {fault}, so no item can match a slice. Give a path from the sliced element.',
  'definition-base':
    'A profile has the type of its base, {expected}, but this one says {found}. Change type or baseDefinition.',
  'definition-base/kind':
    'The base is of kind {expected}, but this definition says {found}. Change kind or baseDefinition.',
  'definition-base/derivation':
    'A definition with a base must say how it derives from it. Set derivation, to "constraint" for a profile.',
  'definition-base/same-type':
    'A specialization defines a new type, but {type} is its base\'s. Change type, or set derivation to "constraint".',
  'definition-base/itself': 'The definition names itself as its base. Change url or baseDefinition.',
  'definition-base/logical-type':
    'FHIR defines no type "{name}". A logical model names its type by a URL, such as its own: {url}',
  'definition-compliance': 'To comply with {url}, {id} needs {expected}. Add that rule, or remove the claim.',
  'definition-compliance/advice':
    "To comply with {url}, {id} needs {expected}, though HL7's validator accepts the claim. Add that rule, or remove the claim.",
  'definition-invariant': 'The expression of {name} {fault}. Correct it.',
  'definition-invariant/differential':
    'The expression of {name} {fault}. Correct it: it is an error once the definition has a snapshot.',
  'definition-invariant/key': 'The key {name} already stands for another expression. Give this invariant its own key.',
  'definition-invariant/source':
    'A differential holds only its own invariants, but {name} has the source {url}. Remove the source or the invariant.',
  'phrase/expression-syntax': 'is not FHIRPath ({reason})',
  'phrase/expression-name': 'names "{name}", which is no element there',
  'definition-extension': 'The differential does not fix Extension.url. Give it the fixedUri {url}.',
  'definition-extension/url':
    "Extension.url is fixed to {found}, but the definition's URL is {url}. Make them the same.",
  'definition-extension/context': 'The context {path} is no element of this FHIR release. Correct the path.',
  'definition-extension/not-extension': 'Only an extension has a context. Remove it.',
  'definition-obligation':
    'An obligation profile cannot set {name} of {id} in this way. Move that to an ordinary profile.',
  'definition-obligation/element':
    "An obligation profile speaks only of its base's elements, and {id} is not one. Add it to the base first.",
  'definition-obligation/derivation': 'An obligation profile constrains its base. Set derivation to "constraint".',
  'definition-obligation/inherited':
    '{url} is not an obligation profile on the same base as this profile. Inherit obligations only from one that is.',
  'snapshot-despite-error':
    'This does not change the snapshot, but validating the profile gives an error here: {fault}',
  'not-checked-definition':
    'The base {url} is not loaded or is broken, so the elements were not checked against it. Load it to check them.',
  'not-checked-definition/profile':
    'The profile {url} is not loaded, so whether it fits here was not checked. Load it to check.',
  'not-checked-definition/element':
    'The profile {profile} constrains {element}, which its base does not have, so that was not checked. Correct the profile.',
  'not-checked-definition/within':
    'What the profile {profile} says of {element} was not checked: it lies within {other}, which is not loaded. Load its definition.',
  'not-checked-definition/binding':
    "Whether the value set of {id} lies within the base's {valueSet} was not checked: one of them cannot be listed here.",
  'not-checked-definition/complies':
    'The claim to comply with {url} was checked, except for type and target profiles, and value sets that cannot be listed.',
  'not-checked-definition/legacy': 'Before STU3, only the paths of a differential are checked against its base.',

  // Errata
  erratum:
    "HL7's validator will reject this, although it meets what the guide intends (erratum {erratum}). Intended: {expected} As published: {error}",
  'erratum/accepted':
    "HL7's validator will accept this part, although it breaks what the guide intends (erratum {erratum}). Intended: {expected} Found: {error}",
} as const;

export type MessageKey = keyof typeof en;

/** What another language must give: every message, with the English one's parameters. */
export type Messages = Readonly<Record<MessageKey, string>>;
