import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Phase } from './phase.js';

describe('a form’s phase', () => {
  it('is busy while it checks or sends', () => {
    const phase = new Phase();
    const steps = [
      () => phase.check('accept'),
      () => phase.send(),
      () => phase.noteSent(),
      () => phase.edit(),
    ];
    assert.deepEqual(
      steps.map((step) => (step(), [phase.state, phase.isBusy])),
      [
        ['checking', true],
        ['sending', true],
        ['sent', false],
        ['editing', false],
      ],
    );
  });

  it('lets an old wait end no later one', () => {
    const phase = new Phase();
    const endFirst = phase.check('move');
    phase.reset();
    phase.check('cancel');
    endFirst();
    assert.equal(phase.task, 'cancel');
  });

  it('warns once of the same answers, and not of others', () => {
    const phase = new Phase();
    phase.noteSent('same');
    assert.deepEqual([phase.takeRepeat('same'), phase.takeRepeat('same')], ['answers', undefined]);
    phase.noteSent('same');
    assert.equal(phase.takeRepeat('other'), undefined);
  });

  it('warns once of rows in doubt, whatever was edited since', () => {
    const phase = new Phase();
    phase.doubtRows();
    phase.edit();
    assert.deepEqual([phase.takeRepeat('a'), phase.takeRepeat('a')], ['rows', undefined]);
  });
});
