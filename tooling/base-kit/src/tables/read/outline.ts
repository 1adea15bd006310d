import { readFileSync } from 'node:fs';

/** A line of a table, with the lines indented under it. */
export interface Line {
  text: string;
  /** `file:line`, for errors. */
  place: string;
  children: Line[];
}

export const INDENT = '  ';

export function readOutline(file: string): Line[] {
  return parseOutline(readFileSync(file, 'utf8'), file);
}

export function parseOutline(source: string, file: string): Line[] {
  const top: Line[] = [];
  const open = [top];
  source.split(/\r?\n/).forEach((raw, index) => {
    const text = raw.trim();
    if (text === '' || text.startsWith('// ')) return;
    const line: Line = { text, place: `${file}:${index + 1}`, children: [] };
    const depth = raw.indexOf(text) / INDENT.length;
    const siblings = open[depth] ?? refuse(line, 'indent by two spaces for each level');
    siblings.push(line);
    open.splice(depth + 1, Infinity, line.children);
  });
  return top;
}

/** The words of a line. One that holds a space or a quote is written as a JSON string. */
export function wordsOf({ text }: Line): string[] {
  const words = text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
  return words.map((word) => (word.startsWith('"') ? (JSON.parse(word) as string) : word));
}

export function joinWords(words: readonly string[]): string {
  return words.map((word) => (/^[^\s"]+$/.test(word) && word !== '//' ? word : JSON.stringify(word))).join(' ');
}

/** What follows the first words of a line, as it stands. */
export function restOf({ text }: Line, wordCount: number): string {
  return text.split(' ').slice(wordCount).join(' ');
}

export function refuse({ place, text }: Line, advice: string): never {
  throw new Error(`${place}: cannot read "${text}": ${advice}`);
}
