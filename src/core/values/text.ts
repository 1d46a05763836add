import { asText, compareQuantities, ValueType, type Parsed } from './value-type.js';

const isQuantity = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

/** Text, and any value whose type nobody has named. */
export class TextType extends ValueType {
  has(value: unknown): boolean {
    return value != null;
  }

  format(value: unknown): string {
    return asText(value);
  }

  parse(text: string, previous?: unknown): Parsed {
    const lineBreak = /\r\n?|\n/.exec(asText(previous))?.[0] ?? '\n';
    return { value: text.trim().replace(/\r\n?|\n/g, lineBreak) };
  }

  protected order(a: unknown, b: unknown): number {
    return isQuantity(a) && isQuantity(b)
      ? compareQuantities(a, b)
      : this.collate(String(a), String(b));
  }

  /** The collator holds `07` and `7` to be equal, and a filter must not. */
  protected override orderAgainst(value: unknown, bound: unknown): number {
    return this.order(value, bound) || compareQuantities(String(value), String(bound));
  }
}
