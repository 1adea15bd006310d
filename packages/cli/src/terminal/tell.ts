import { printable } from '@fhir-realms/core/node';

export const CLEAR_LINE = '\r\x1b[K';

/** Says something on stderr, so that stdout holds results alone. It takes the place of any progress line. */
export function tell(message: string): void {
  const clear = isInteractive(process.stderr) ? CLEAR_LINE : '';
  process.stderr.write(`${clear}fhir-realms: ${message.split('\n').map(printable).join('\n  ')}\n`);
}

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env['TERM'] !== 'dumb';
}
