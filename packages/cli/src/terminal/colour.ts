import { isInteractive } from './tell.js';

const CODES = { bold: 1, dim: 2, error: 31, valid: 32, warning: 33, information: 36 } as const;

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean): Paint {
  return colour ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** Whether to colour what goes to stdout. https://no-color.org */
export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isInteractive(process.stdout);
}
