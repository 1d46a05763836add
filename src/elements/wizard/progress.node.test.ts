import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Progress } from './progress.js';

describe('a wizard’s progress', () => {
  it('tells of each change of page but the first', () => {
    const progress = new Progress();
    const directions = ['a', 'b', 'b', 'a'].map(
      (page) => progress.goTo(page, ['a', 'b'])?.direction,
    );
    assert.deepEqual(directions, [undefined, 'forward', undefined, 'back']);
  });

  it('is busy while it checks or sends', () => {
    const progress = new Progress();
    const steps = [
      () => progress.check('finish'),
      () => progress.send(),
      () => progress.noteSent(),
      () => progress.edit(),
    ];
    assert.deepEqual(
      steps.map((step) => (step(), [progress.phase, progress.isBusy])),
      [
        ['checking', true],
        ['sending', true],
        ['sent', false],
        ['editing', false],
      ],
    );
  });

  it('lets an old wait end no later one', () => {
    const progress = new Progress();
    const endFirst = progress.check('move');
    progress.reset();
    progress.check('cancel');
    endFirst();
    assert.equal(progress.task, 'cancel');
  });

  it('warns once of the same answers, and not of others', () => {
    const progress = new Progress();
    progress.noteSent('same');
    assert.deepEqual([progress.takeRepeat('same'), progress.takeRepeat('same')], [true, false]);
    progress.noteSent('same');
    assert.equal(progress.takeRepeat('other'), false);
  });
});
