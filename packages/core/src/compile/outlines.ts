import type { FindOutline, Outline } from '../model/outline.js';

/**
 * Reads the table of all releases' elements. A type is parsed when it is first asked for. Each line has a name, indented
 * by its depth, the releases that the line is true of, a kind or a cardinality with `!` for a modifier, and the types:
 *
 *     Claim 4.0,4.3,5.0 resource DomainResource
 *      encounter 5.0 0..* Reference(Encounter)
 */
export function openOutlines(readTable: () => string): FindOutline {
  let blocks: Map<string, string> | undefined;
  const parsed = new Map<string, Outline | undefined>();
  return (release, type) => {
    blocks ??= blocksOf(readTable());
    const block = blocks.get(type);
    if (block === undefined) return undefined;
    const key = `${release} ${type}`;
    if (!parsed.has(key)) parsed.set(key, parseBlock(block, release));
    return parsed.get(key);
  };
}

function blocksOf(table: string): Map<string, string> {
  return new Map(table.split('\n\n').map((block) => [block.slice(0, block.indexOf(' ')), block.trimEnd()]));
}

function parseBlock(block: string, release: string): Outline | undefined {
  const open: Outline[] = [];
  for (const line of block.split('\n')) {
    const depth = line.search(/\S/);
    const [name = '', releases = '', mark = '', ...types] = line.slice(depth).split(' ');
    if (!releases.split(',').includes(release)) continue;
    const outline: Outline = {
      name,
      ...(depth === 0
        ? { kind: mark as Outline['kind'] }
        : { isRequired: mark.startsWith('1'), repeats: mark.includes('*'), isModifier: mark.endsWith('!') }),
      ...(types[0]?.startsWith('#') ? { types: [], sharedPath: types[0].slice(1) } : { types: types.map(parseType) }),
      children: [],
    };
    open[depth - 1]?.children.push(outline);
    open[depth] = outline;
  }
  return open[0];
}

function parseType(text: string): Outline['types'][number] {
  const [code = '', targets] = text.split(/[()]/);
  return targets ? { code, targets: targets.split('|') } : { code };
}
