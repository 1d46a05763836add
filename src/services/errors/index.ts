export { assert, assertAboutInput, AssertionError } from './assert.js';
export { UserError, type UserErrorOptions } from './user-error.js';
export { watchUserErrors } from './watch-user-errors.js';
