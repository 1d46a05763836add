import { nothing } from 'lit';

/** An attribute's value, or no attribute. */
export const onlyIf = <Value>(condition: unknown, value: Value): Value | typeof nothing =>
  condition ? value : nothing;
