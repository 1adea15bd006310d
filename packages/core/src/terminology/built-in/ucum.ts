import { loadUcumTables, type UcumTable } from '#libraries';

export const UCUM = 'http://unitsofmeasure.org';

/** A symbol with its exponent or a factor, an annotation, or both. Square brackets may hold anything. */
const COMPONENT = /((?:\[[^[\]]*\]|[^[\]{}()./])*)(\{[ -z|~]*\})?/y;
// UCUM has no spaces in annotations, but HL7's own list of common units does.
const ANNOTATION = /\{[ -z|~]*\}/y;

/**
 * What UCUM 2.2 adds or defines anew, in units that the library has. The library's table is that of 2.1. The mole is
 * left out: the library converts it only to units that are defined by it.
 */
const REVISED = new Map([
  ['[NTU]', '1'],
  ['[FNU]', '1'],
  ['Bd', 's-1'],
  ['[diop]', 'm-1'],
  ['[mesh_i]', '[in_i]-1'],
  ['u', '166053906660.10*-35.g'],
  ['eV', '1602176634.10*-28.C.V'],
  ['[e]', '1602176634.10*-28.C'],
  ['[h]', '662607015.10*-42.J.s'],
  ['[k]', '1380649.10*-29.J/K'],
  ['[m_e]', '91093837139.10*-41.kg'],
  ['[m_p]', '167262192595.10*-38.kg'],
  ['[G]', '667430.10*-16.m3.kg-1.s-2'],
]);

/** A power is written out as a product, so it has a limit. */
const HIGHEST_POWER = 20;

interface UnitSymbol {
  prefix: string;
  /** Empty for a plain number. */
  atom: string;
  exponent: number;
}

/**
 * Reads https://ucum.org/ucum#section-Syntax-Rules over the UCUM library's tables. The library's own parser is slow to
 * load, and lets through a prefix on a unit that takes none.
 */
export function isUcumUnit(code: string): boolean {
  let at = code.startsWith('/') ? 1 : 0;
  let depth = 0;
  const known = new Set<string>();
  for (;;) {
    for (; code[at] === '('; at++) depth++;
    COMPONENT.lastIndex = at;
    const [component = '', symbol = ''] = COMPONENT.exec(code) ?? [];
    if (component === '' || (symbol !== '' && !(known.has(symbol) || parseSymbol(symbol)))) return false;
    known.add(symbol);
    at += component.length;
    while (code[at] === ')' && depth > 0) {
      depth--;
      ANNOTATION.lastIndex = ++at;
      at += ANNOTATION.exec(code)?.[0].length ?? 0;
    }
    if (at === code.length) return depth === 0;
    if (code[at] !== '.' && code[at] !== '/') return false;
    at++;
  }
}

/** A valid unit, written so that the library converts it as UCUM 2.2 says. */
export function forConverter(code: string): string {
  return code.replace(new RegExp(COMPONENT, 'g'), (component, symbol: string) => {
    const { prefix = '', atom = '', exponent = 1 } = parseSymbol(symbol) ?? {};
    const definition = REVISED.get(atom);
    if (definition === undefined || Math.abs(exponent) > HIGHEST_POWER) return component;
    const factor = prefix === '' ? definition : `${prefix}g/g.${definition}`;
    return `(1${`${exponent < 0 ? '/' : '.'}(${factor})`.repeat(Math.abs(exponent))})`;
  });
}

function parseSymbol(symbol: string): UnitSymbol | undefined {
  let end = symbol.length;
  while (/\d/.test(symbol.charAt(end - 1))) end--;
  if (end === 0) return { prefix: '', atom: '', exponent: 1 };
  if (end < symbol.length && /[+-]/.test(symbol.charAt(end - 1))) end--;
  const name = symbol.slice(0, end);
  const exponent = Number(symbol.slice(end) || 1);
  const { prefixes, units } = loadUcumTables();
  const codes = column(units, 'csCode_');
  const sources = column(units, 'source_');
  // The table also holds compound units, from LOINC.
  const rowOf = (atom: string): number => codes.findIndex((code, row) => code === atom && sources[row] === 'UCUM');
  if (REVISED.has(name) || rowOf(name) >= 0) return { prefix: '', atom: name, exponent };
  const takesPrefix = (row: number): unknown => column(units, 'isMetric_')[row] || column(units, 'isBase_')[row];
  const prefix = column(prefixes, 'code_')
    .map(String)
    .find((one) => name.startsWith(one) && takesPrefix(rowOf(name.slice(one.length))));
  return prefix === undefined ? undefined : { prefix, atom: name.slice(prefix.length), exponent };
}

function column(table: UcumTable, name: string): unknown[] {
  if (Array.isArray(table)) return table.map((row) => row[name]);
  const at = table.config.indexOf(name);
  return table.data.map((row) => row[at]);
}
