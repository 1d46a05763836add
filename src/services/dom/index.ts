export { ancestor } from './ancestor.js';
export { setExclusiveClass, switchClass } from './classes.js';
export { RangeFragment } from './range-fragment.js';
export { serialize } from './serialize.js';
