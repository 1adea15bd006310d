import { loadUcumTables, type UcumTable } from '#libraries';

export const UCUM = 'http://unitsofmeasure.org';

/** A symbol with its exponent or a factor, an annotation, or both. Square brackets may hold anything. */
const COMPONENT = /((?:\[[^[\]]*\]|[^[\]{}()./])*)(\{[ -z|~]*\})?/y;
// UCUM has no spaces in annotations, but HL7's own list of common units does.
const ANNOTATION = /\{[ -z|~]*\}/y;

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
    if (component === '' || (symbol !== '' && !(known.has(symbol) || isSymbol(symbol)))) return false;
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

function isSymbol(symbol: string): boolean {
  let end = symbol.length;
  while (/\d/.test(symbol.charAt(end - 1))) end--;
  if (end === 0) return true;
  if (end < symbol.length && /[+-]/.test(symbol.charAt(end - 1))) end--;
  const name = symbol.slice(0, end);
  const { prefixes, units } = loadUcumTables();
  const codes = column(units, 'csCode_');
  const sources = column(units, 'source_');
  // The table also holds compound units, from LOINC.
  const rowOf = (atom: string): number => codes.findIndex((code, row) => code === atom && sources[row] === 'UCUM');
  if (rowOf(name) >= 0) return true;
  return column(prefixes, 'code_')
    .map(String)
    .filter((prefix) => name.startsWith(prefix))
    .map((prefix) => rowOf(name.slice(prefix.length)))
    .some((row) => column(units, 'isMetric_')[row] || column(units, 'isBase_')[row]);
}

function column(table: UcumTable, name: string): unknown[] {
  if (Array.isArray(table)) return table.map((row) => row[name]);
  const at = table.config.indexOf(name);
  return table.data.map((row) => row[at]);
}
