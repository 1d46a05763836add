import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInChunks, runSequence, setTimeoutOnce, TaskQueue } from './index.js';

/** Gives a test a clock of its own. The result moves it on, and lets promises settle. */
function useClock({ mock }) {
  mock.timers.enable({ apis: ['setTimeout'] });
  return (milliseconds) => {
    mock.timers.tick(milliseconds);
    return new Promise(setImmediate);
  };
}

describe('setTimeoutOnce', () => {
  it('runs once however often it is asked, and can be asked again', async (context) => {
    const pass = useClock(context);
    let runs = 0;
    const fn = () => ++runs === 1 && setTimeoutOnce(fn, 100);
    setTimeoutOnce(fn, 100);
    await pass(60);
    setTimeoutOnce(fn, 100);
    await pass(40);
    assert.equal(runs, 1);
    await pass(99);
    assert.equal(runs, 1);
    await pass(1000);
    assert.equal(runs, 2);
  });

  it('begins the delay anew with restart', async (context) => {
    const pass = useClock(context);
    let runs = 0;
    const fn = () => runs++;
    for (let turn = 0; turn < 3; turn++) {
      setTimeoutOnce(fn, 100, { restart: true });
      await pass(99);
    }
    assert.equal(runs, 0);
    await pass(1);
    assert.equal(runs, 1);
  });

  it('cancels its own run, and no later one', async (context) => {
    const pass = useClock(context);
    let runs = 0;
    const fn = () => runs++;
    const cancel = setTimeoutOnce(fn, 10);
    cancel();
    await pass(10);
    setTimeoutOnce(fn, 10);
    cancel();
    await pass(10);
    assert.equal(runs, 1);
  });

  it('refuses bad arguments', () => {
    assert.throws(() => setTimeoutOnce('go()'), /must be a function, not a string/);
    assert.throws(() => setTimeoutOnce(() => {}, 2 ** 31), RangeError);
  });
});

describe('runSequence', () => {
  it('runs each step after its delay, in its scope, and gives the results', async (context) => {
    const pass = useClock(context);
    const done = [];
    async function step() {
      done.push(this.name);
      return this.name;
    }
    const steps = [step, { fn: step, delay: 50, scope: { name: 'own' } }];
    const results = runSequence(steps, { delay: 10, scope: { name: 'shared' } });
    await pass(10);
    await pass(49);
    assert.deepEqual(done, ['shared']);
    await pass(1);
    assert.deepEqual(await results, ['shared', 'own']);
  });

  it('stops at a throw or an abort, and runs nothing if a step is bad', async () => {
    const done = [];
    const step = () => done.push('ran');
    const aborter = new AbortController();
    const abort = () => aborter.abort();
    await assert.rejects(runSequence([() => assert.fail('Broken'), step]), /Broken/);
    await assert.rejects(runSequence([abort, step], aborter), { name: 'AbortError' });
    await assert.rejects(runSequence([step, 7]), /steps\[1\] must be a function/);
    assert.deepEqual(done, []);
  });
});

describe('runInChunks', () => {
  it('hands over each chunk with its offset, and reports progress', async () => {
    const calls = [];
    const note = (...args) => calls.push(args);
    await runInChunks([...'abc'], note, { size: 2, onProgress: note });
    assert.deepEqual(calls, [
      [['a', 'b'], 0],
      [2, 3],
      [['c'], 2],
      [3, 3],
    ]);
  });

  it('lets another task run in between, which can abort it', async () => {
    const aborter = new AbortController();
    const sizes = new Set();
    setImmediate(() => aborter.abort());
    const work = runInChunks(Array(1e6), (chunk) => sizes.add(chunk.length), aborter);
    await assert.rejects(work, { name: 'AbortError' });
    assert.deepEqual([...sizes], [200]);
  });

  it('refuses a size that would never end', () =>
    assert.rejects(
      runInChunks([1], () => {}, { size: 0 }),
      RangeError,
    ));
});

describe('TaskQueue', () => {
  it('starts each action once the condition before it is true', async (context) => {
    const pass = useClock(context);
    const done = [];
    let isOpen = false;
    const queue = new TaskQueue();
    queue.push(
      () => done.push('open'),
      () => isOpen,
    );
    queue.push(() => queue.push(() => done.push('added')));
    const running = queue.run();
    await pass(0);
    await pass(100);
    assert.deepEqual(done, ['open']);
    isOpen = true;
    await pass(100);
    await running;
    assert.deepEqual(done, ['open', 'added']);
  });

  it('names the task that timed out, drops the rest, and can be used again', async () => {
    const done = [];
    const queue = new TaskQueue({ timeout: 20 });
    queue.push(
      function openMenu() {},
      () => done.length > 0,
    );
    queue.push(() => done.push('dropped'));
    await assert.rejects(queue.run(), /Task 1 \(openMenu\) timed out after 20 ms.*done\.length/);
    await queue.push(() => done.push('later')).run();
    assert.deepEqual(done, ['later']);
  });
});
