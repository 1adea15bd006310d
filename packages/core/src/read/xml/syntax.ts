import { phrase, type Phrase } from '../../issues/finding.js';
import { codePointName, NOT_XML_CHARACTER } from '../characters.js';

/** Where the parser stood when it stopped. */
export interface ParserState {
  text: string;
  /** The end of what was well formed. */
  passed: number;
  at: number;
  /** The innermost open element. */
  open: string | undefined;
  lastClosed: string;
}

const BARE_AMPERSAND = /&(?!#?[\w.-]+;)/;

/** Puts the parser's English complaint in the terms of the habit behind it, where that is a common one. */
export function explainXmlSyntax(complaint: string, state: ParserState): { reason: Phrase; offset: number } {
  const { text, passed, at, open, lastClosed } = state;
  const unread = text.slice(passed, at);
  const lastOf = (char: string): number => Math.max(text.lastIndexOf(char, at - 1), 0);
  // After a bare ampersand the parser reads on to the next semicolon, and fails far from the cause.
  const ampersand = /^<[!?]/.test(unread) ? -1 : unread.search(BARE_AMPERSAND);
  if (ampersand >= 0) return { reason: phrase('xml-syntax/ampersand', {}), offset: passed + ampersand };
  if (/<!DOCTYPE/i.test(unread)) return { reason: phrase('xml-doctype', {}), offset: lastOf('<') };
  if (complaint.startsWith('undefined entity')) {
    return { reason: phrase('xml-syntax/entity', { found: text.slice(lastOf('&'), at) }), offset: lastOf('&') };
  }
  if (complaint.startsWith('unexpected close tag')) {
    const found = text.slice(lastOf('<'), at);
    return { reason: phrase('xml-syntax/end-tag', { name: lastClosed, found }), offset: lastOf('<') };
  }
  if (complaint.startsWith('unclosed tag')) {
    return { reason: phrase('xml-syntax/truncated', { name: open ?? '' }), offset: text.trimEnd().length - 1 };
  }
  if (complaint.includes('at the start of the document')) {
    return { reason: phrase('xml-syntax/declaration', {}), offset: lastOf('<') };
  }
  const offset = Math.max(at - 1, 0);
  const char = text.charAt(offset);
  if (complaint === 'disallowed character.' && char === '<') {
    return { reason: phrase('xml-syntax/less-than', {}), offset };
  }
  if (complaint === 'disallowed character.' && NOT_XML_CHARACTER.test(char)) {
    return { reason: phrase('xml-syntax/character', { found: codePointName(char) }), offset };
  }
  return { reason: phrase('xml-syntax', { detail: complaint.replace(/\.$/, '') }), offset };
}
