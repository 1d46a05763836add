import { ValueType, type Parsed } from './value-type.js';

const TICK = '✓';
const YES = /^(✓|✔|x|1|t|true|y|yes|on)$/i;
const NO = /^\s*(0|f|false|n|no|off|null|)\s*$/i;

/** Reads a flag, which a database may have written as `"0"` or `"f"`. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'string' ? !NO.test(value) : !!value;
}

/** Yes or no. A missing value is a no. */
export class BooleanType extends ValueType {
  has(value: unknown): boolean {
    return value != null;
  }

  format(value: unknown): string {
    return isTrue(value) ? TICK : '';
  }

  override export(value: unknown): string {
    return isTrue(value) ? 'TRUE' : 'FALSE';
  }

  parse(text: string): Parsed {
    if (YES.test(text.trim())) return { value: true };
    return NO.test(text) ? { value: false } : undefined;
  }

  override matches(...[value, condition]: Parameters<ValueType['matches']>): boolean {
    return super.matches(isTrue(value), condition);
  }

  protected order(a: unknown, b: unknown): number {
    return Number(isTrue(a)) - Number(isTrue(b));
  }
}
