export const WHEN = 'data-cleat-when';
export const RULE = 'data-cleat-rule';
export const MESSAGE = 'data-cleat-message';
export const VALUE = 'data-cleat-value';
export const FORMAT = 'data-cleat-format';

/** A change to one of these means that the rules must be read again. */
export const RULE_ATTRIBUTES = [WHEN, RULE, MESSAGE, VALUE, FORMAT, 'required'];
