// The HTML that a narrative may use: https://hl7.org/fhir/R4/narrative.html#xhtml. Nesting is as HL7's validator checks
// it, which is looser than the XHTML schema.

export interface ElementRule {
  /** Besides the common ones. */
  attributes?: readonly string[];
  /** The only elements that it may be directly in. */
  parents?: readonly string[];
  /** The only elements that it may hold, with no text between them. */
  children?: readonly string[];
  /** Elements that may be nowhere below it. */
  excludes?: readonly string[];
}

export const COMMON_ATTRIBUTES: ReadonlySet<string> = new Set([
  ...['id', 'class', 'style', 'title', 'lang', 'xml:lang', 'xml:space', 'dir', 'accesskey', 'tabindex'],
  ...['abbr', 'align', 'axis', 'char', 'charoff', 'colspan', 'headers', 'rowspan', 'scope', 'span', 'valign', 'width'],
]);

const BLOCKS = ['div', 'ol', 'pre', 'table', 'ul'];
const ROW_GROUPS = ['thead', 'tbody', 'tfoot'];
const LINK_ATTRIBUTES = ['href', 'name', 'charset', 'type', 'hreflang', 'rel', 'rev', 'shape', 'coords'];
const PHRASES = 'abbr acronym b bdo big cite code dfn em i kbd samp small strong sub sup tt var'.split(' ');

const each = (names: readonly string[], rule: ElementRule): [string, ElementRule][] =>
  names.map((name) => [name, rule]);

export const ELEMENTS: ReadonlyMap<string, ElementRule> = new Map<string, ElementRule>([
  ['div', {}],
  ['blockquote', { attributes: ['cite'] }],
  ['p', { excludes: [...BLOCKS, 'blockquote', 'p'] }],
  ['pre', { attributes: ['space'], excludes: BLOCKS }],
  ...each(['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'address', 'span'], { excludes: BLOCKS }),
  ...PHRASES.map((name): [string, ElementRule] => [name, { excludes: [...BLOCKS, name] }]),
  ['q', { attributes: ['cite'], excludes: [...BLOCKS, 'q'] }],
  ['a', { attributes: LINK_ATTRIBUTES, excludes: [...BLOCKS, 'a'] }],
  ...each(['br', 'hr'], { children: [] }),

  ['img', { attributes: ['src', 'alt', 'longdesc', 'height', 'border', 'usemap', 'ismap'], children: [] }],
  ['map', { attributes: ['name'], children: ['area'] }],
  ['area', { attributes: ['href', 'nohref', 'alt', 'shape', 'coords'], children: [] }],

  ...each(['ul', 'ol'], { children: ['li'] }),
  ['li', { parents: ['ul', 'ol'] }],
  ['dl', { children: ['dt', 'dd'] }],
  ...each(['dt', 'dd'], { parents: ['dl'], excludes: BLOCKS }),

  [
    'table',
    {
      attributes: ['summary', 'border', 'frame', 'rules', 'cellspacing', 'cellpadding'],
      children: ['caption', 'colgroup', 'col', ...ROW_GROUPS, 'tr'],
    },
  ],
  ['caption', { parents: ['table'], excludes: BLOCKS }],
  ['colgroup', { parents: ['table'] }],
  ['col', { parents: ['table', 'colgroup'] }],
  ...each(ROW_GROUPS, { parents: ['table'], children: ['tr'] }),
  ['tr', { parents: ['table', ...ROW_GROUPS], children: ['th', 'td'] }],
  ['th', { parents: ['tr'] }],
  ['td', { attributes: ['nowrap'], parents: ['tr'] }],
]);
