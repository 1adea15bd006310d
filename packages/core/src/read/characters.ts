/** What XML 1.0 cannot hold even as a character reference: https://www.w3.org/TR/xml/#charsets */
export const NOT_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** For text that is only shown. Data that XML cannot hold is refused instead. */
export function withXmlCharacters(text: string): string {
  return text.split(NOT_XML_CHARACTER).join('\uFFFD');
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (char: string): string => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`;

export function escapeXmlText(text: string): string {
  return text.replace(/[&<>\r]/g, escape);
}

/** A parser would turn a raw tab or line break in an attribute into a space. */
export function escapeXmlAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, escape);
}

/** Other spaces, such as the no-break space, are content in XML. */
export function isBlank(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) <= 0x20) at++;
  return at;
}

export function codePointName(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The start of a text, on one line, for a message. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 200)
    .replace(/[ \t\n\r]+/g, ' ')
    .replace(/^ | $/g, '');
  return line.length > 40 ? `${line.slice(0, 40)}…` : line;
}
