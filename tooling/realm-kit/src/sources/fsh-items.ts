import { RealmError } from '../realm-error.js';
import type { Item } from './item.js';

const KEYWORDS = 'Alias|Profile|Extension|Logical|Resource|Instance|Invariant|ValueSet|CodeSystem|RuleSet|Mapping';
const DECLARATION = new RegExp(String.raw`^[ \t]*(${KEYWORDS})[ \t]*:\s*([^\s(=]+)`, 'gm');
// As in FSH's grammar, a comment starts only where a token can: the slashes of a URL start none.
const STRING_OR_COMMENT = /"""[^]*?"""|"(?:[^"\\]|\\[^])*"|(?<!\S)\/\*[^]*?\*\/|(?<!\S)\/\/.*/g;
const METADATA = /^[ \t]*(Parent|Id|Title|Description|Context)[ \t]*:/m;

/** Cuts a FSH file into its items without parsing it, so that a cached build need not load SUSHI. */
export function fshItems(file: string, text: string): Item[] {
  const code = text.replace(STRING_OR_COMMENT, (found) => found.replace(/[^\n]/g, ' '));
  const declarations = [...code.matchAll(DECLARATION)];
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;

  const stray = code.slice(0, declarations[0]?.index).search(/\S/);
  if (stray >= 0) throw new RealmError(`${file}:${lineAt(stray)}: expected a FSH item, such as "Profile: Name".`);

  return declarations.map(({ index, 1: kind = '', 2: name = '' }, position) => {
    const end = declarations[position + 1]?.index;
    const [body, bodyCode] = [text.slice(index, end), code.slice(index, end)];
    const otherNames = [/^Id\s*:\s*(\S+)/m.exec(bodyCode)?.[1], /^\* \^name = "(.+?)"/m.exec(body)?.[1]];
    return {
      format: 'fsh',
      kind,
      name,
      otherNames: otherNames.filter((other) => other !== undefined),
      amends: (kind === 'Profile' || kind === 'Extension') && !METADATA.test(bodyCode),
      file,
      line: lineAt(index),
      text: body,
    };
  });
}
