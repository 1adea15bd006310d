/** The numbers of one document that are not written as `String(number)` writes them. */
export class NumberTexts {
  private readonly byHolder = new Map<object, Map<string | number, string>>();

  set(holder: object, key: string | number, written: string): void {
    const texts = this.byHolder.get(holder) ?? new Map<string | number, string>();
    this.byHolder.set(holder, texts.set(key, written));
  }

  get(holder: object, key: string | number): string | undefined {
    return this.byHolder.get(holder)?.get(key);
  }
}

export function isOddNumber(written: string): boolean {
  return String(Number(written)) !== written;
}

/** https://www.rfc-editor.org/rfc/rfc8259#section-6 */
export const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
