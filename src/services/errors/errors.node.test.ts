import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as errors from './index.js';

const { assertAboutInput, UserError, watchUserErrors } = errors;

describe('assertions', () => {
  it('tell the user’s mistake from the programmer’s', () => {
    errors.assert(1, 'Unseen');
    assertAboutInput('x', 'Unseen');
    assert.throws(() => errors.assert(0, 'No rows'), {
      name: 'AssertionError',
      message: 'No rows',
    });
    assert.throws(() => assertAboutInput('', 'Enter a name.', { field: 'name' }), {
      name: 'UserError',
      message: 'Enter a name.',
      field: 'name',
    });
  });
});

describe('watchUserErrors', () => {
  const toMessage = (error) => `Handled: ${error.message}`;
  const raise = (error) => {
    throw error;
  };

  it('keeps this, the arguments and the result', () => {
    const add = watchUserErrors(function (a, b) {
      return this.base + a + b;
    }, toMessage);
    assert.equal(add.call({ base: 1 }, 2, 3), 6);
  });

  it('hands user errors to the handler, known by their name', async () => {
    const foreign = Object.assign(new Error('b'), { name: 'UserError' });
    assert.equal(watchUserErrors(raise, toMessage)(new UserError('a')), 'Handled: a');
    assert.equal(await watchUserErrors(async () => raise(foreign), toMessage)(), 'Handled: b');
  });

  it('lets anything else through', async () => {
    for (const thrown of [new TypeError('a'), null]) {
      const isSame = (error) => error === thrown;
      assert.throws(() => watchUserErrors(raise, toMessage)(thrown), isSame);
      await assert.rejects(
        watchUserErrors(async () => raise(thrown), toMessage),
        isSame,
      );
    }
  });
});
