export { assert, assertAboutInput, AssertionError } from './assert.js';
export { ConflictError, type ConflictErrorOptions } from './conflict-error.js';
export { UserError, type UserErrorOptions } from './user-error.js';
export { watchUserErrors } from './watch-user-errors.js';
