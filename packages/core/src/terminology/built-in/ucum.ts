import { loadUcumTables, type UcumTable } from '#libraries';

export const UCUM = 'http://unitsofmeasure.org';

/** A symbol with its exponent or a factor, an annotation, or both. Square brackets may hold anything. */
const COMPONENT = /((?:\[[^[\]]*\]|[^[\]{}()./])*)(\{[!-z|~]*\})?/y;
const ANNOTATION = /\{[!-z|~]*\}/y;

/**
 * Reads https://ucum.org/ucum#section-Syntax-Rules over the UCUM library's tables. The library's own parser is slow to
 * load, and lets through a prefix on a unit that takes none.
 */
export function isUcumUnit(code: string): boolean {
  let at = code.startsWith('/') ? 1 : 0;
  let depth = 0;
  for (;;) {
    for (; code[at] === '('; at++) depth++;
    COMPONENT.lastIndex = at;
    const [component = '', symbol = ''] = COMPONENT.exec(code) ?? [];
    if (component === '' || (symbol !== '' && !isSymbol(symbol))) return false;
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
  if (findAtom(units, name)) return true;
  const prefixAt = prefixes.config.indexOf('code_');
  return prefixes.data.some((row) => {
    const prefix = String(row[prefixAt]);
    const atom = name.startsWith(prefix) ? findAtom(units, name.slice(prefix.length)) : undefined;
    return ['isMetric_', 'isBase_'].some((column) => atom?.[units.config.indexOf(column)]);
  });
}

/** The table also holds compound units, from LOINC. */
function findAtom({ config, data }: UcumTable, name: string): unknown[] | undefined {
  const codeAt = config.indexOf('csCode_');
  const sourceAt = config.indexOf('source_');
  return data.find((row) => row[codeAt] === name && row[sourceAt] === 'UCUM');
}
